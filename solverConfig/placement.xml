<?xml version="1.0" encoding="UTF-8"?>
<!-- Places safety stock in a supply chain: message passing gives a plan and a bound, and local search follows. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.stockfold.placement.PlacementSolution</solutionClass>
  <entityClass>org.stockfold.placement.StageChoice</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.stockfold.placement.PlacementConstraints</constraintProviderClass>
  </scoreDirectorFactory>

  <!-- A safety net. Each phase ends by itself, so a run repeats exactly. -->
  <termination>
    <minutesSpentLimit>10</minutesSpentLimit>
  </termination>

  <customPhase>
    <customPhaseCommandClass>org.stockfold.placement.MessagePassingPhase</customPhaseCommandClass>
    <customProperties>
      <!-- The phase ends at a gap of 0.01%, or after this multiple of its usual work. -->
      <property name="effort" value="1"/>
    </customProperties>
  </customPhase>
  <!-- Brief, unless an application's own constraints penalize the plan. -->
  <localSearch>
    <termination>
      <unimprovedStepCountLimit>300</unimprovedStepCountLimit>
    </termination>
    <moveIteratorFactory>
      <moveIteratorFactoryClass>org.stockfold.placement.ServiceTimeMoves</moveIteratorFactoryClass>
    </moveIteratorFactory>
    <acceptor>
      <acceptorType>HILL_CLIMBING</acceptorType>
    </acceptor>
    <forager>
      <pickEarlyType>FIRST_LAST_STEP_SCORE_IMPROVING</pickEarlyType>
      <acceptedCountLimit>1000000</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>

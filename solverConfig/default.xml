<?xml version="1.0" encoding="UTF-8"?>
<!-- Starts from shadow prices, then improves the plan by tabu search over chain moves. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.stockfold.planning.InventorySolution</solutionClass>
  <entityClass>org.stockfold.planning.ItemChoice</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.stockfold.planning.InventoryConstraints</constraintProviderClass>
  </scoreDirectorFactory>

  <termination>
    <!-- A safety net: a run that ends here may not repeat exactly. -->
    <minutesSpentLimit>10</minutesSpentLimit>
    <!-- The lower bound scores -1000000000000soft, so this is a gap of 0.01%. -->
    <bestScoreLimit>0hard/-1000100000000soft</bestScoreLimit>
  </termination>

  <customPhase>
    <customPhaseCommandClass>org.stockfold.planning.PricePhase</customPhaseCommandClass>
  </customPhase>
  <!-- Does nothing unless a constraint of an application's own penalizes the plan. -->
  <customPhase>
    <customPhaseCommandClass>org.stockfold.planning.RepairPhase</customPhaseCommandClass>
  </customPhase>
  <localSearch>
    <termination>
      <stepCountLimit>10000</stepCountLimit>
      <unimprovedStepCountLimit>800</unimprovedStepCountLimit>
    </termination>
    <unionMoveSelector>
      <!-- Ends a step even when no move is accepted, so that the step counts above can end the search. -->
      <selectedCountLimit>40</selectedCountLimit>
      <moveIteratorFactory>
        <fixedProbabilityWeight>4</fixedProbabilityWeight>
        <moveIteratorFactoryClass>org.stockfold.planning.ChainMoves</moveIteratorFactoryClass>
      </moveIteratorFactory>
      <changeMoveSelector>
        <fixedProbabilityWeight>1</fixedProbabilityWeight>
      </changeMoveSelector>
    </unionMoveSelector>
    <acceptor>
      <entityTabuSize>3</entityTabuSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>20</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>

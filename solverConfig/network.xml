<?xml version="1.0" encoding="UTF-8"?>
<!-- Tunes one controller for one network. Each score is a simulation, so the search takes few, well-chosen steps. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <environmentMode>NO_ASSERT</environmentMode>
  <solutionClass>org.stockfold.network.internal.tuning.NetworkTuning</solutionClass>
  <entityClass>org.stockfold.network.internal.tuning.RetailerTuning</entityClass>
  <scoreDirectorFactory>
    <easyScoreCalculatorClass>org.stockfold.network.internal.tuning.SimulatedScore</easyScoreCalculatorClass>
  </scoreDirectorFactory>

  <!-- A safety net. Each phase ends by itself when no move gains, so a run repeats exactly. -->
  <termination>
    <secondsSpentLimit>60</secondsSpentLimit>
  </termination>

  <!-- The forecast comes first: under a jumpy one it pays to stop stocking, and no single move leads back. -->
  <localSearch>
    <termination>
      <unimprovedStepCountLimit>1</unimprovedStepCountLimit>
    </termination>
    <moveListFactory>
      <cacheType>STEP</cacheType>
      <selectionOrder>SHUFFLED</selectionOrder>
      <moveListFactoryClass>org.stockfold.network.internal.tuning.Shifts$Smoothing</moveListFactoryClass>
    </moveListFactory>
    <acceptor>
      <acceptorType>HILL_CLIMBING</acceptorType>
    </acceptor>
    <forager>
      <pickEarlyType>NEVER</pickEarlyType>
    </forager>
  </localSearch>

  <!-- Next all retailers move together, which finds most of the gain however many there are. -->
  <localSearch>
    <termination>
      <unimprovedStepCountLimit>1</unimprovedStepCountLimit>
    </termination>
    <moveListFactory>
      <cacheType>STEP</cacheType>
      <selectionOrder>SHUFFLED</selectionOrder>
      <moveListFactoryClass>org.stockfold.network.internal.tuning.Shifts$Together</moveListFactoryClass>
    </moveListFactory>
    <acceptor>
      <acceptorType>HILL_CLIMBING</acceptorType>
    </acceptor>
    <forager>
      <pickEarlyType>FIRST_LAST_STEP_SCORE_IMPROVING</pickEarlyType>
    </forager>
  </localSearch>

  <!-- Then each moves alone. -->
  <localSearch>
    <termination>
      <unimprovedStepCountLimit>1</unimprovedStepCountLimit>
    </termination>
    <moveListFactory>
      <cacheType>STEP</cacheType>
      <selectionOrder>SHUFFLED</selectionOrder>
      <moveListFactoryClass>org.stockfold.network.internal.tuning.Shifts$Alone</moveListFactoryClass>
    </moveListFactory>
    <acceptor>
      <acceptorType>HILL_CLIMBING</acceptorType>
    </acceptor>
    <forager>
      <pickEarlyType>FIRST_LAST_STEP_SCORE_IMPROVING</pickEarlyType>
    </forager>
  </localSearch>
</solver>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares ways to place safety stock. Run it from the project's root, or name a chain file of your own. The soft
     score is minus the yearly cost, times a power of ten. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>stockfold-out/benchmark</benchmarkDirectory>
  <warmUpSecondsSpentLimit>3</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <solutionClass>org.stockfold.placement.PlacementSolution</solutionClass>
      <entityClass>org.stockfold.placement.StageChoice</entityClass>
      <scoreDirectorFactory>
        <constraintProviderClass>org.stockfold.placement.PlacementConstraints</constraintProviderClass>
      </scoreDirectorFactory>
      <termination>
        <secondsSpentLimit>10</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <solutionFileIOClass>org.stockfold.io.PlacementFileIO</solutionFileIOClass>
      <inputSolutionFile>examples/placement/bicycles.json</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
  </inheritedSolverBenchmark>

  <!-- The phases of solverConfig/placement.xml. -->
  <solverBenchmark>
    <name>placement</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>org.stockfold.placement.MessagePassingPhase</customPhaseCommandClass>
      </customPhase>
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
  </solverBenchmark>
  <solverBenchmark>
    <name>own moves alone</name>
    <solver>
      <constructionHeuristic/>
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
  </solverBenchmark>
  <solverBenchmark>
    <name>change moves alone</name>
    <solver>
      <constructionHeuristic/>
      <localSearch>
        <changeMoveSelector/>
      </localSearch>
    </solver>
  </solverBenchmark>
</plannerBenchmark>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold alone, with none of Stockfold's phases or moves: a baseline. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.stockfold.planning.InventorySolution</solutionClass>
  <entityClass>org.stockfold.planning.ItemChoice</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.stockfold.planning.InventoryConstraints</constraintProviderClass>
  </scoreDirectorFactory>

  <termination>
    <!-- Most runs end here, and so may not repeat exactly. -->
    <secondsSpentLimit>30</secondsSpentLimit>
    <!-- The lower bound scores -1000000000000soft, so this is a gap of 0.01%. -->
    <bestScoreLimit>0hard/-1000100000000soft</bestScoreLimit>
  </termination>

  <constructionHeuristic/>
  <localSearch>
    <termination>
      <unimprovedStepCountLimit>2000</unimprovedStepCountLimit>
    </termination>
    <!-- No swap moves: with a value range for each item they need a table over all pairs of values. -->
    <changeMoveSelector>
      <selectedCountLimit>500</selectedCountLimit>
    </changeMoveSelector>
    <acceptor>
      <lateAcceptanceSize>400</lateAcceptanceSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>

<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/" level-id="terrace" name="Terrace" icon="icons/terrace.png"
              description="Territorial ratemaking"/>
    <category path="/terrace" level-id="data" name="Data" icon="icons/data.png"
              description="Read, simulate, split and write portfolios and maps"/>
    <category path="/terrace" level-id="geography" name="Geography" icon="icons/geography.png" after="data"
              description="Neighbours, centroids and areas of units"/>
    <category path="/terrace" level-id="model" name="Model" icon="icons/model.png" after="geography"
              description="Generalised linear models and tariffs"/>
    <category path="/terrace" level-id="credibility" name="Credibility" icon="icons/credibility.png" after="model"
              description="Unit relativities weighted by how much data there is"/>
    <category path="/terrace" level-id="smoothing" name="Smoothing" icon="icons/smoothing.png" after="credibility"
              description="Let units borrow from their neighbours"/>
    <category path="/terrace" level-id="territories" name="Territories" icon="icons/territories.png" after="smoothing"
              description="Group units into rating territories"/>
    <category path="/terrace" level-id="grouping" name="Grouping" icon="icons/grouping.png" after="territories"
              description="Group the levels of any factor that has many"/>
    <category path="/terrace" level-id="evaluation" name="Evaluation" icon="icons/evaluation.png" after="grouping"
              description="Choose and compare zonings"/>
  </extension>

  <!-- The command lists its nodes from here too: the step of XFactory is XStep, in the same package. -->
  <extension point="org.knime.workbench.repository.nodes">
    <!-- Data -->
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.bander.FactorBanderFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.portfolio.PortfolioReaderFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.boundary.BoundaryReaderFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.writer.ResultWriterFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.folder.ModelFolderWriterFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.split.ExposureSplitFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.simulator.PortfolioSimulatorFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.vehicles.VehicleSimulatorFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.lookup.UnitLookupFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.query.CellQueryFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.exposure.EarnedExposureFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.claims.ClaimsJoinerFactory"/>
    <node category-path="/terrace/data" factory-class="org.terrace.nodes.data.perils.PerilSimulatorFactory"/>

    <!-- Geography -->
    <node category-path="/terrace/geography" factory-class="org.terrace.nodes.geography.map.TerritoryMapFactory"/>
    <node category-path="/terrace/geography" factory-class="org.terrace.nodes.geography.adjacency.AdjacencyBuilderFactory"/>
    <node category-path="/terrace/geography" factory-class="org.terrace.nodes.geography.voronoi.VoronoiUnitsFactory"/>
    <node category-path="/terrace/geography" factory-class="org.terrace.nodes.geography.grid.GridUnitsFactory"/>
    <node category-path="/terrace/geography" factory-class="org.terrace.nodes.geography.assignment.PointAssignmentFactory"/>
    <node category-path="/terrace/geography" factory-class="org.terrace.nodes.geography.density.DensityMeasuresFactory"/>
    <node category-path="/terrace/geography" factory-class="org.terrace.nodes.geography.stations.StationAveragingFactory"/>

    <!-- Model -->
    <node category-path="/terrace/model" factory-class="org.terrace.nodes.model.definition.ModelDefinitionFactory"/>
    <node category-path="/terrace/model" factory-class="org.terrace.nodes.model.export.TariffExportFactory"/>
    <node category-path="/terrace/model" factory-class="org.terrace.nodes.model.spatial.SpatialGlmFactory"/>
    <node category-path="/terrace/model" factory-class="org.terrace.nodes.model.glm.GlmLearnerFactory"/>
    <node category-path="/terrace/model" factory-class="org.terrace.nodes.model.predictor.TariffPredictorFactory"/>
    <node category-path="/terrace/model" factory-class="org.terrace.nodes.model.unitfit.UnitFitFactory"/>

    <!-- Credibility -->
    <node category-path="/terrace/credibility" factory-class="org.terrace.nodes.credibility.buhlmann.BuhlmannStraubFactory"/>
    <node category-path="/terrace/credibility" factory-class="org.terrace.nodes.credibility.hierarchical.HierarchicalCredibilityFactory"/>
    <node category-path="/terrace/credibility" factory-class="org.terrace.nodes.credibility.backfitting.BackfittingFactory"/>
    <node category-path="/terrace/credibility" factory-class="org.terrace.nodes.credibility.residuals.UnitResidualsFactory"/>

    <!-- Smoothing -->
    <node category-path="/terrace/smoothing" factory-class="org.terrace.nodes.smoothing.adjacency.AdjacencySmoothingFactory"/>
    <node category-path="/terrace/smoothing" factory-class="org.terrace.nodes.smoothing.whittaker.WhittakerSmoothingFactory"/>
    <node category-path="/terrace/smoothing" factory-class="org.terrace.nodes.smoothing.distance.DistanceSmoothingFactory"/>
    <node category-path="/terrace/smoothing" factory-class="org.terrace.nodes.smoothing.credibility.CredibilitySmoothingFactory"/>
    <node category-path="/terrace/smoothing" factory-class="org.terrace.nodes.smoothing.rings.RingCredibilityFactory"/>
    <node category-path="/terrace/smoothing" factory-class="org.terrace.nodes.smoothing.car.SpatialFrequencySeverityFactory"/>

    <!-- Territories -->
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.current.CurrentZoningFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.optimiser.TerritoryOptimiserFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.editor.TerritoryEditorFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.pricing.TerritoryPricingFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.closed.ClosedTerritoriesFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.ward.WardClusteringFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.mvac.MvacFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.segments.RiskSegmentationFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.boundaries.TerritoryBoundariesFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.zones.ZoneBandingFactory"/>
    <node category-path="/terrace/territories" factory-class="org.terrace.nodes.territories.kmeans.KMeansTerritoriesFactory"/>

    <!-- Grouping -->
    <node category-path="/terrace/grouping" factory-class="org.terrace.nodes.grouping.ward.WardGroupingFactory"/>
    <node category-path="/terrace/grouping" factory-class="org.terrace.nodes.grouping.cart.CartGroupingFactory"/>
    <node category-path="/terrace/grouping" factory-class="org.terrace.nodes.grouping.mars.MarsGroupingFactory"/>
    <node category-path="/terrace/grouping" factory-class="org.terrace.nodes.grouping.significance.SignificanceGroupingFactory"/>
    <node category-path="/terrace/grouping" factory-class="org.terrace.nodes.grouping.lookup.GroupLookupFactory"/>

    <!-- Evaluation -->
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.validation.ValidationTablesFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.report.TerritoryReportFactory" deprecated="true"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.evidence.EvidenceReportFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.impact.RateImpactFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.crossvalidation.CrossValidationFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.autocorrelation.SpatialAutocorrelationFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.count.TerritoryCountFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.gini.GiniComparisonFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.comparison.TerritoryComparisonFactory"/>
    <node category-path="/terrace/evaluation" factory-class="org.terrace.nodes.evaluation.tariff.TariffValidationFactory"/>

  </extension>
</plugin>

package org.terrace.graphics.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.Autocorrelation;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.graphics.chart.ComparisonCharts;
import org.terrace.graphics.chart.CountCharts;
import org.terrace.graphics.chart.CredibilityCharts;
import org.terrace.graphics.chart.ImpactCharts;
import org.terrace.graphics.chart.ShapeCharts;
import org.terrace.graphics.chart.TariffCharts;
import org.terrace.graphics.chart.ValidationCharts;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;
import org.terrace.graphics.page.Pages;

/** One page that tells how a set of territories was made, and how well it does. */
public record Report(
        String title,
        Target target,
        Ledger ledger,
        ZonedUnits units,
        Tariff tariff,
        Map<Evidence, Table> evidence,
        RunRecord run) {
    private record Section(String id, String heading, List<Element> content) {}

    public String toHtml() {
        List<Section> sections = Stream.of(
                        new Section("data", "Data", data()),
                        new Section(
                                "losses",
                                "Large and nil claims",
                                table(Evidence.LOSSES)
                                        .filter(losses -> target != Target.FREQUENCY)
                                        .map(LossSection::content)
                                        .orElse(List.of())),
                        new Section("warnings", "Warnings", run.describeWarnings()),
                        new Section("maps", "Maps", maps()),
                        new Section(
                                "territories",
                                "Territories",
                                new TerritorySection(units, tariff, table(Evidence.TERRITORIES)).content()),
                        new Section("count", "Number of territories", count()),
                        new Section(
                                "shape",
                                "Shape",
                                table(Evidence.CURVE).map(ShapeCharts::of).orElse(List.of())),
                        new Section("method", "The method", new MethodSection(units, target, this::table).content()),
                        new Section("validation", "Validation", validation()),
                        new Section(
                                "stability",
                                "Stability",
                                table(Evidence.PERIODS)
                                        .map(ValidationCharts::stability)
                                        .orElse(List.of())),
                        new Section("impact", "Rate impact", impact()),
                        new Section("model", "Model", model()),
                        new Section("run", "Repeating the run", run.describe()))
                .filter(section -> !section.content().isEmpty())
                .toList();
        Element main = Element.of("main")
                .add(
                        Element.of("h1", title),
                        Element.of("p.lead", lead()),
                        Html.tiles(headlines()),
                        Element.of("p.verdict", verdict()));
        main.add(Element.of("nav")
                .add(sections.stream()
                        .map(section -> Element.of("a", section.heading()).set("href", "#" + section.id()))
                        .toList()));
        sections.forEach(section -> main.add(Element.of("section")
                .set("id", section.id())
                .add(Element.of("h2", section.heading()))
                .add(section.content())));
        return Pages.standalone(title, main);
    }

    static String nameOf(Target target) {
        return switch (target) {
            case FREQUENCY -> "claim frequency";
            case SEVERITY -> "claim severity";
            case PREMIUM -> "pure premium";
        };
    }

    private String lead() {
        return "A zoning of " + Phrases.count(units.units().size(), "unit") + " for " + nameOf(target) + ", from "
                + Phrases.count((long) ledger.whole().rows(), ledger.isSimulated() ? "simulated row" : "row")
                + " of data.";
    }

    private List<Element> headlines() {
        List<Element> tiles = new ArrayList<>();
        tiles.add(Html.tile(
                "Territories",
                Figures.amount(territoryCount()),
                "from " + Phrases.count(units.units().size(), "unit")));
        DoubleSummaryStatistics range = units.prices(tariff).values().stream()
                .mapToDouble(TariffRow::relativity)
                .summaryStatistics();
        if (range.getCount() > 0) {
            tiles.add(Html.tile(
                    "Relativities",
                    Figures.fixed(range.getMin(), 2) + " to " + Figures.fixed(range.getMax(), 2),
                    "across the territories"));
        }
        headline().ifPresent(headline -> tiles.addAll(headline.tiles()));
        tiles.add(Html.tile(
                "Warnings",
                Figures.amount(run.warnings().size()),
                run.warnings().isEmpty() ? "from any node" : "listed below"));
        return tiles;
    }

    private String verdict() {
        if (territoryCount() < 2) {
            return "No boundary was drawn, so place has no part in the tariff.";
        }
        return headline()
                .map(Headline::verdict)
                .orElse(
                        "These territories were not tested on unseen rows. Figures from the data that drew them flatter them.");
    }

    /** The test of the tariff itself comes before that of its zoning. */
    private Optional<Headline> headline() {
        return table(Evidence.VALIDATION)
                .flatMap(Headline::ofValidation)
                .or(() -> table(Evidence.COMPARISON).flatMap(Headline::ofComparison));
    }

    private List<Element> data() {
        return Stream.concat(
                        ledger.reconcile(units, tariff).stream(),
                        table(Evidence.TERRITORIES)
                                .map(territories -> LossSection.balance(territories, target))
                                .stream())
                .toList();
    }

    private List<Element> maps() {
        return List.of(
                Element.of(
                        "p.note.screen",
                        "Drag to pan. Click the map and then scroll to zoom. Point at a unit for its figures."),
                new ReportMaps(units, tariff, target).build());
    }

    private List<Element> count() {
        return table(Evidence.CURVE).map(curve -> CountCharts.charts(curve, territoryCount())).stream()
                .toList();
    }

    private List<Element> validation() {
        List<Element> content = new ArrayList<>();
        table(Evidence.VALIDATION).ifPresent(verdict -> content.addAll(onUnseenRows(verdict)));
        boolean hasControl =
                table(Evidence.COMPARISON).map(ComparisonCharts::hasControl).orElse(false);
        table(Evidence.COMPARISON).ifPresent(comparison -> {
            if (hasControl) {
                content.add(Element.of("h3", "The zonings on the control sample"));
                content.add(
                        Html.note(
                                "Each zoning is priced on the model sample, before any limits. Lift compares the tenth that it prices highest with the whole: 2 means twice the claims for each unit of weight."));
                content.add(ComparisonCharts.listing(comparison, ComparisonCharts.CONTROL));
            }
            content.add(Element.of("h3", "The zonings on the model sample"));
            content.add(Html.note("This sample drew the boundaries, so its figures flatter them."));
            content.add(ComparisonCharts.listing(comparison, ComparisonCharts.MODEL));
        });
        String sample = hasControl ? ComparisonCharts.CONTROL : ComparisonCharts.MODEL;
        List<Element> charts = Stream.of(
                        table(Evidence.LIFT).map(lift -> ComparisonCharts.lift(lift, sample)),
                        table(Evidence.LORENZ).map(lorenz -> ComparisonCharts.lorenz(lorenz, sample)))
                .flatMap(Optional::stream)
                .toList();
        if (!charts.isEmpty()) {
            content.add(Html.grid(charts));
        }
        table(Evidence.AUTOCORRELATION).ifPresent(moran -> content.addAll(autocorrelation(moran)));
        return content;
    }

    private List<Element> onUnseenRows(Table verdict) {

        return List.of(
                Element.of("h3", "The tariff on unseen rows"),
                Html.note(
                        "The deviance measures how far the claims lie from their predictions. The share saved is the fairest single"
                                + " figure, and does not depend on the currency. Most of the deviance is chance, so even a good zoning saves little of it."),
                ValidationCharts.listing(verdict),
                Html.grid(Stream.of(
                                table(Evidence.TERRITORIES)
                                        .map(territories -> ValidationCharts.actualToExpected(territories, verdict)),
                                table(Evidence.DOUBLE_LIFT).map(ValidationCharts::doubleLift))
                        .flatMap(Optional::stream)
                        .toList()));
    }

    private static List<Element> autocorrelation(Table moran) {
        return List.of(
                Element.of("h3", "Is any pattern left?"),
                Html.note(
                        "Moran's I tests whether neighbours have similar residuals. A small p before zoning says that place matters, and one after zoning that the territories leave some of it unpriced. The territories follow some of the same data's noise, so the p after zoning is too high."),
                new Listing(moran.rowCount())
                        .text("Residuals", moran.column(Autocorrelation.RESIDUALS)::text)
                        .number("Units", moran.numbers("units"), 0)
                        .number("Moran's I", moran.numbers(Autocorrelation.MORAN_I), 4)
                        .number("z", moran.numbers(Autocorrelation.Z), 2)
                        .number("p", moran.numbers(SharedColumns.P_VALUE), Figures::pValue)
                        .build());
    }

    private List<Element> impact() {
        List<Element> content = new ArrayList<>();
        table(Evidence.IMPACT_SUMMARY).map(ImpactCharts::summary).ifPresent(content::add);
        table(Evidence.IMPACT_DISTRIBUTION).map(ImpactCharts::distribution).ifPresent(content::add);
        table(Evidence.IMPACT_MOVERS)
                .ifPresent(movers -> content.addAll(
                        List.of(Element.of("h3", "The units that move most"), ImpactCharts.movers(movers))));
        return content;
    }

    private List<Element> model() {
        List<Element> content = new ArrayList<>();
        tariff.byPeril().forEach((peril, part) -> {
            List<TariffRow> factors = part.rows().stream()
                    .filter(row -> !row.key().isLevelOf(units.territoryColumn()))
                    .toList();
            if (!peril.isEmpty()) {
                content.add(Element.of("h3", "Peril: " + peril));
            }
            content.addAll(List.of(
                    Html.note(TariffCharts.describe(part)),
                    TariffCharts.charts(factors),
                    TariffCharts.listing(factors)));
        });
        table(Evidence.SPATIAL_FIT).map(SurfaceSection::content).ifPresent(content::addAll);
        if (Stream.of(SharedColumns.EXPOSURE, SharedColumns.CLAIMS, SharedColumns.CREDIBILITY, SharedColumns.RELATIVITY)
                .allMatch(units::has)) {
            content.add(Element.of("h3", "Credibility of the units"));
            content.add(new CredibilityCharts(units.units().codes(), units.table(), target).charts());
        }
        return content;
    }

    private int territoryCount() {
        return units.territories().levels().size();
    }

    private Optional<Table> table(Evidence kind) {
        return Optional.ofNullable(evidence.get(kind)).filter(table -> table.rowCount() > 0);
    }
}

package org.terrace.graphics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.Autocorrelation;
import org.terrace.engine.evaluation.ComparisonColumns;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.graphics.chart.ComparisonCharts;
import org.terrace.graphics.chart.CountCharts;
import org.terrace.graphics.chart.CredibilityCharts;
import org.terrace.graphics.chart.ImpactCharts;
import org.terrace.graphics.chart.TariffCharts;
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
                        new Section("data", "Data", ledger.reconcile(units, tariff)),
                        new Section("warnings", "Warnings", run.describeWarnings()),
                        new Section("maps", "Maps", maps()),
                        new Section("territories", "Territories", territories()),
                        new Section("count", "Number of territories", count()),
                        new Section("validation", "Validation", validation()),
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
        if (!Double.isNaN(compared(ComparisonColumns.DEVIANCE_SAVED, 1))) {
            tiles.add(Html.tile(
                    "Deviance saved",
                    Figures.fixed(compared(ComparisonColumns.DEVIANCE_SAVED, 1), 1),
                    "on the control sample"));
            tiles.add(Html.tile(
                    "Gini, control sample",
                    Figures.fixed(compared(ComparisonColumns.gini(ComparisonColumns.CONTROL), 1), 3),
                    Figures.fixed(compared(ComparisonColumns.gini(ComparisonColumns.CONTROL), 0), 3)
                            + " without territories"));
        }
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
        double saved = compared(ComparisonColumns.DEVIANCE_SAVED, 1);
        if (Double.isNaN(saved)) {
            return "These territories were not tested on a control sample. Figures from the data that drew them flatter them.";
        }
        String sample = "On the control sample, which had no part in the boundaries or the prices, ";
        return saved > 0
                ? sample + "the tariff predicts better with the territories than without: the deviance falls by "
                        + Figures.fixed(saved, 1) + "."
                : sample + "the territories do not improve the tariff: the deviance rises by "
                        + Figures.fixed(-saved, 1) + ". Try fewer territories or more smoothing.";
    }

    /** Row 0 of a comparison has no territories, and row 1 has the first zoning. */
    private double compared(String column, int row) {
        return table(Evidence.COMPARISON)
                .filter(table -> table.rowCount() > 1)
                .map(table -> table.numbers(column)[row])
                .orElse(Double.NaN);
    }

    private List<Element> maps() {
        return List.of(
                Element.of(
                        "p.note.screen",
                        "Drag to pan. Click the map and then scroll to zoom. Point at a unit for its figures."),
                new ReportMaps(units, tariff, target).build());
    }

    private List<Element> territories() {
        TextColumn territories = units.territories();
        List<String> names = territories.levels();
        int[] sizes = new int[names.size()];
        Arrays.stream(territories.codes())
                .filter(code -> code != TextColumn.MISSING)
                .forEach(code -> sizes[code]++);
        Map<String, TariffRow> prices = units.prices(tariff);
        List<Optional<TariffRow>> rows = names.stream()
                .map(name -> Optional.ofNullable(prices.get(Units.canonical(name))))
                .toList();
        Function<ToDoubleFunction<TariffRow>, double[]> column = value -> rows.stream()
                .mapToDouble(row -> row.map(value::applyAsDouble).orElse(Double.NaN))
                .toArray();
        double[] exposure = column.apply(row -> row.volume().exposure());
        double total = Arrays.stream(exposure).filter(Double::isFinite).sum();
        Listing listing = new Listing(names.size())
                .text("Territory", names::get)
                .number("Units", row -> Figures.amount(sizes[row]))
                .number("Exposure", exposure, 0)
                .number("Share", exposure, value -> Figures.percent(value / total, 1))
                .number("Claims", column.apply(row -> row.volume().claims()), Figures::amount)
                .number("Relativity", column.apply(TariffRow::relativity), 3);
        boolean hasIntervals = prices.values().stream()
                .anyMatch(row -> !Double.isNaN(row.estimate().low()));
        if (hasIntervals) {
            listing.number(
                    "Interval", row -> rows.get(row).map(TariffCharts::interval).orElse(null));
        }
        if (!rows.stream().allMatch(row -> row.isPresent() && row.get().status() == TariffRow.Status.GIVEN)) {
            listing.text(
                    "Status", row -> rows.get(row).map(TariffCharts::status).orElse("not in the tariff"));
        }
        return List.of(
                Html.note("Dots are relativities, and bars the exposure."
                        + (hasIntervals
                                ? " Lines are confidence intervals. They take the boundaries as given, so they are too narrow."
                                : "")),
                TariffCharts.charts(
                        tariff.rows().stream().filter(units::isTerritory).toList()),
                listing.build());
    }

    private List<Element> count() {
        return table(Evidence.CURVE).map(curve -> CountCharts.charts(curve, territoryCount())).stream()
                .toList();
    }

    private List<Element> validation() {
        List<Element> content = new ArrayList<>();
        boolean hasControl =
                table(Evidence.COMPARISON).map(ComparisonCharts::hasControl).orElse(false);
        table(Evidence.COMPARISON).ifPresent(comparison -> {
            if (hasControl) {
                content.add(Element.of("h3", "On the control sample"));
                content.add(
                        Html.note(
                                "Priced with no refit. Deviance saved is the fairest single figure, and higher is better. Lift is the dearest tenth's actual ratio over the whole's."));
                content.add(ComparisonCharts.listing(comparison, ComparisonCharts.CONTROL));
            }
            content.add(Element.of("h3", "On the model sample"));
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
        List<TariffRow> factors =
                tariff.rows().stream().filter(row -> !units.isTerritory(row)).toList();
        List<Element> content = new ArrayList<>(List.of(
                Html.note(TariffCharts.describe(tariff)), TariffCharts.charts(factors), TariffCharts.listing(factors)));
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

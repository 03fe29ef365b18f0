package org.terrace.nodes.geography.map;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.graphics.map.Atlas;
import org.terrace.graphics.map.Classes;
import org.terrace.graphics.map.InteractiveMap;
import org.terrace.graphics.map.Layer;
import org.terrace.graphics.map.MapPicture;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Pages;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TerritoryMapStep implements Step<TerritoryMapParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Territory Map",
            NodeInfo.Role.VISUALIZER,
            "Colours the units by any column and outlines their territories, as an image and as an interactive view.",
            """
            <p>Draws a choropleth such as those of Emanuelsson (2011). Relativities run from blue through 1 to orange, \
            in classes of equal ratio, which colour-blind readers can tell apart. Units with no data are grey.</p>
            <p>Longitude and latitude are drawn in Lambert's azimuthal equal-area projection, centred on the map. A border \
            that two units share is simplified once, so no gap opens between them.</p>""",
            List.of(Port.of(PortKind.UNITS, "Units", "One row for each unit, with its geometry.")),
            List.of());

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryMapParameters> parametersClass() {
        return TerritoryMapParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of("The map, with zoom, pan, each unit's details, and search by code.");
    }

    @Override
    public Optional<Port> image() {
        return Optional.of(Port.of(PortKind.IMAGE, "Map", "The map as a PNG image, with its legend."));
    }

    @Override
    public List<OutputSpec> configure(TerritoryMapParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(0);
        if (parameters.colours == TerritoryMapParameters.ColourScale.DIVERGING
                || parameters.colours == TerritoryMapParameters.ColourScale.SEQUENTIAL) {
            units.requireNumbers(parameters.valueColumn, "valueColumn");
        }
        if (!parameters.file.isBlank()) {
            context.resolve(parameters.file);
            if (!List.of("png", "svg", "html").contains(extension(parameters))) {
                throw new InputException("The name " + Phrases.quote(parameters.file)
                        + " does not say what to write. End it in .png, .svg or .html.");
            }
        }
        return List.of();
    }

    @Override
    public List<Output> execute(TerritoryMapParameters parameters, ExecuteContext context) {
        List<String> details = Stream.of(
                        InteractiveMap.nameColumns(context.input(0).schema()),
                        List.of(parameters.valueColumn, parameters.territoryColumn, parameters.exposureColumn),
                        List.of(parameters.detailColumns))
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .toList();
        Table table = context.input(0)
                .read(Stream.concat(Stream.of(parameters.unitColumn, parameters.geometryColumn), details.stream())
                        .toList());
        Atlas atlas = Atlas.read(
                table,
                Units.of(table, parameters.unitColumn),
                parameters.geometryColumn,
                parameters.territoryColumn,
                parameters.coordinates.forEngine(),
                context.monitor().stage(0, 0.7));
        Layer layer = layer(parameters, table);
        MapPicture picture = new MapPicture(atlas, layer);
        Supplier<Element> view = () -> Pages.view(
                layer.title(),
                List.of(InteractiveMap.of(
                        atlas, List.of(layer), table.keep(details).columns())));
        context.host().showView(view);
        context.host().showImage(() -> picture.png(parameters.imageWidth));
        if (!parameters.file.isBlank()) {
            byte[] bytes =
                    switch (extension(parameters)) {
                        case "png" -> picture.png(parameters.imageWidth);
                        case "svg" -> picture.svg().getBytes(StandardCharsets.UTF_8);
                        default -> Pages.standalone(layer.title(), view.get()).getBytes(StandardCharsets.UTF_8);
                    };
            context.workspace().write(parameters.file, out -> out.write(bytes));
        }
        return List.of();
    }

    private static Layer layer(TerritoryMapParameters parameters, Table table) {
        Column given = table.column(parameters.valueColumn);
        Column values = parameters.exposureColumn.isEmpty()
                ? given
                : Layer.whereWeighted(given, table.numbers(parameters.exposureColumn));
        String title = parameters.title.isBlank() ? given.name() : parameters.title;
        Supplier<double[]> numbers = () -> ((NumberColumn) values).values();
        return switch (parameters.colours) {
            case AUTO -> Layer.suiting(title, "", values);
            case DIVERGING -> Layer.of(title, "", numbers.get(), Classes.diverging(Arrays.stream(numbers.get())));
            case SEQUENTIAL -> Layer.of(title, "", numbers.get(), Classes.sequential(numbers.get()));
            case CATEGORIES -> Layer.ofCategories(title, "", values.asText());
        };
    }

    private static String extension(TerritoryMapParameters parameters) {
        return parameters.file.strip().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
    }
}

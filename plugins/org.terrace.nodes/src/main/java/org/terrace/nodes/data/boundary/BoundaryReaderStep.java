package org.terrace.nodes.data.boundary;

import java.util.List;
import org.terrace.formats.map.ExampleMap;
import org.terrace.formats.map.MapFile;
import org.terrace.formats.map.MapOptions;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class BoundaryReaderStep implements Step<BoundaryReaderParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Boundary Reader",
            NodeInfo.Role.SOURCE,
            "Reads a map into a table with one row for each unit.",
            """
            <p>Reads GeoJSON (RFC 7946), a shapefile (Esri 1998) loose or zipped, or a table with a WKT column or \
            two columns of coordinates.</p>
            <p>A projected coordinate system, stated by the file or by you, is converted to WGS84 longitude and \
            latitude, so that distances are true. Invalid polygons are repaired, features that share a code are \
            dissolved into one unit, and features with no code are left out, each with one warning.</p>
            <p>The example map is from the US Census Bureau's cartographic boundary files (2017), through \
            us-atlas.</p>""",
            List.of(),
            List.of(Port.of(
                    PortKind.UNITS,
                    "Units",
                    "The code as text, the geometry as WKT, and the map's other properties.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<BoundaryReaderParameters> parametersClass() {
        return BoundaryReaderParameters.class;
    }

    @Override
    public List<OutputSpec> configure(BoundaryReaderParameters parameters, ConfigureContext context) {
        return List.of(OutputSpec.of(
                parameters.source == BoundaryReaderParameters.Source.EXAMPLE
                        ? ExampleMap.SCHEMA
                        : MapFile.schema(context.resolve(parameters.file), options(parameters))));
    }

    @Override
    public List<Output> execute(BoundaryReaderParameters parameters, ExecuteContext context) {
        return List.of(Output.of(
                parameters.source == BoundaryReaderParameters.Source.EXAMPLE
                        ? ExampleMap.read()
                        : MapFile.read(
                                context.workspace().resolve(parameters.file), options(parameters), context.monitor())));
    }

    @Override
    public List<String> inputFiles(BoundaryReaderParameters parameters) {
        return parameters.source == BoundaryReaderParameters.Source.EXAMPLE ? List.of() : List.of(parameters.file);
    }

    static MapOptions options(BoundaryReaderParameters parameters) {
        return new MapOptions(
                parameters.unitProperty.strip(),
                parameters.crs.strip(),
                parameters.layer.strip(),
                parameters.geometryColumn.strip(),
                parameters.xColumn.strip(),
                parameters.yColumn.strip(),
                parameters.dialect());
    }
}

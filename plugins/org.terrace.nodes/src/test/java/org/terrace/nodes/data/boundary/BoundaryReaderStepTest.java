package org.terrace.nodes.data.boundary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.StepRun;

class BoundaryReaderStepTest {
    private final BoundaryReaderParameters parameters = new BoundaryReaderParameters();

    @Test
    void theExampleIsAValidCoverageOfTexas() {
        parameters.source = BoundaryReaderParameters.Source.EXAMPLE;
        Table units = StepRun.of(new BoundaryReaderStep(), parameters).output(0);
        assertThat(units.rowCount()).isEqualTo(254);
        assertThat(units.text("name").text(Units.of(units, "unit").indexOf("48453")))
                .isEqualTo("Travis");
        Geometry[] shapes = Shapes.read(units, "geometry", null, Monitor.silent());
        assertThat(shapes).allMatch(shape -> shape.isValid() && shape.getArea() > 0);
        assertThat(CoverageValidator.isValid(shapes)).isTrue();
    }

    @Test
    void readsGeoJson(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m.json"), """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"people":12,"Key":1000.0},
                "geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,0.1234567890123456],[0,0]]]}}]}""");
        parameters.file = "m.json";
        parameters.unitProperty = "key";
        Table units = StepRun.in(folder, new BoundaryReaderStep(), parameters).output(0);
        assertThat(units.schema().columns())
                .containsExactly(ColumnSpec.text("unit"), ColumnSpec.text("geometry"), ColumnSpec.integer("people"));
        assertThat(units.text("unit").text(0)).isEqualTo("1000");
        assertThat(units.text("geometry").text(0)).contains("1 0.1234567890123456");
    }
}

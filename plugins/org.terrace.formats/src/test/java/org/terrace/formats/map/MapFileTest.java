package org.terrace.formats.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.Samples;
import org.terrace.formats.table.Dialect;

class MapFileTest {
    private static final String SQUARE = "{'coordinates':[[[0,0],[1,0],[1,1],[0,1],[0,0]]],'type':'Polygon'}";

    private final List<String> warnings = new ArrayList<>();
    private MapOptions options = MapOptions.of("code");

    @TempDir
    Path folder;

    private Table read(Path file) {
        Table table = MapFile.read(file, options, Monitor.collecting(warnings::add));
        assertThat(MapFile.schema(file, options)).isEqualTo(table.schema());
        return table;
    }

    private Table read(byte[] content) {
        return read(Samples.write(folder, ".dat", content));
    }

    private Table read(String content) {
        return read(Samples.utf8(content.replace('\'', '"')));
    }

    private static String feature(String properties, String geometry) {
        return "{'type':'Feature','properties':{" + properties + "},'geometry':" + geometry + "}";
    }

    private static String collection(String... features) {
        return "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    }

    private static Geometry shape(Table table, int row) {
        return Shapes.fromWkt(table.text("geometry").text(row));
    }

    private static Map<String, byte[]> zones() throws IOException {
        return Samples.unzip(Samples.resource("map/zones.zip"));
    }

    @Test
    void propertiesAreTypedAndCodesStayText() {
        Table table = read(collection(
                feature("'CODE':1000.0,'n':1,'x':0.5,'zip':1730,'nis':'011','unit':'m','mixed':1.0,'list':[1]", SQUARE),
                feature("'CODE':' 2A004','n':null,'mixed':'a','late':true", SQUARE)));
        assertThat(table.schema().columns())
                .containsExactly(
                        ColumnSpec.text("unit"),
                        ColumnSpec.text("geometry"),
                        ColumnSpec.integer("n"),
                        ColumnSpec.number("x"),
                        ColumnSpec.text("zip"),
                        ColumnSpec.text("nis"),
                        ColumnSpec.text("unit_2"),
                        ColumnSpec.text("mixed"),
                        ColumnSpec.text("list"),
                        ColumnSpec.text("late"));
        assertThat(Samples.values(table, "unit")).containsExactly("1000", "2A004");
        assertThat(Samples.values(table, "late")).containsExactly(null, "true");
        assertThat(warnings).isEmpty();
    }

    @Test
    void geoJsonInACodePageIsReadWithAWarning() {
        String map = collection(feature("'code':'Li\u00e8ge'", SQUARE)).replace('\'', '"');
        assertThat(Samples.values(read(map.getBytes(StandardCharsets.ISO_8859_1)), "unit"))
                .containsExactly("Li\u00e8ge");
        assertThat(warnings).singleElement().asString().contains(SettingMention.of("encoding"));
    }

    @Test
    void theKeyMayBeTheFeatureId() throws IOException {
        String map = collection("{'id':1e3,'geometry':" + SQUARE + "}", "{'id':'01730','geometry':" + SQUARE + "}");
        assertThat(Samples.values(read(map), "unit")).containsExactly("1000", "01730");
        assertThat(warnings).singleElement().asString().contains("no property 'code'", "feature ids");
        assertThatThrownBy(() -> read(collection("{'id':0,'properties':{'zip':1},'geometry':null}")))
                .hasMessageContainingAll("'zip'", SettingMention.to("unitProperty", "id"));
        options = MapOptions.of("");
        assertThat(Samples.values(read(Samples.gzip(Samples.utf8(map.replace('\'', '"')))), "unit"))
                .containsExactly("1000", "01730");
        assertThat(warnings).hasSize(1);
    }

    @Test
    void repairsDissolvesAndReportsOnceEach() {
        Table table = read(collection(
                feature("'code':'A','name':'a','area':1", SQUARE),
                feature("'code':'B'", "{'type':'Polygon','coordinates':[[[0,0],[2,2],[2,0],[0,2]]]}"),
                feature(
                        "'code':'A','name':'a','area':2",
                        "{'type':'Polygon','coordinates':[[[1,0],[3,0],[3,1],[1,1],[1,0]]]}"),
                feature("'code':'C'", "null"),
                feature("'code':null", SQUARE),
                feature("'code':' '", SQUARE)));
        assertThat(Samples.values(table, "unit")).containsExactly("A", "B", "C");
        assertThat(shape(table, 0).equalsTopo(Shapes.fromWkt("POLYGON ((0 0, 3 0, 3 1, 0 1, 0 0))")))
                .isTrue();
        assertThat(shape(table, 1).getArea()).isEqualTo(2);
        assertThat(table.column("geometry").isMissing(2)).isTrue();
        assertThat(table.text("name").text(0)).isEqualTo("a");
        assertThat(table.column("area").isMissing(0)).isTrue();
        assertThat(warnings).hasSize(4);
        assertThat(String.join("\n", warnings))
                .contains(
                        "2 features (feature 5, feature 6)",
                        "1 invalid polygon: 'B'",
                        "1 code ('A')",
                        "geometry for 1 feature ('C')");
    }

    @Test
    void aStatedSystemIsConvertedAndTheSettingOverrulesIt() {
        String point = feature("'code':1", "{'type':'Point','coordinates':[500000,0]}");
        String stated = "{'features':[" + point
                + "],'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::32631'}}}";
        assertThat(shape(read(collection(point)), 0).getCoordinate().x).isEqualTo(500_000);
        assertThat(shape(read(stated), 0).getCoordinate().x).isCloseTo(3, within(1e-9));
        options = new MapOptions("code", "EPSG:32632", "", "", "", "", Dialect.DETECT);
        assertThat(shape(read(collection(point)), 0).getCoordinate().x).isCloseTo(9, within(1e-9));
        assertThat(warnings).isEmpty();
        assertThat(shape(read(stated), 0).getCoordinate().x).isCloseTo(9, within(1e-9));
        assertThat(warnings).singleElement().asString().contains("32631", "32632");
    }

    @Test
    void brokenGeoJsonIsExplained() {
        String good = collection(feature("'code':1", SQUARE));
        Map.of(
                        good.substring(0, good.length() - 20),
                        "line 1",
                        good.replace("[1,1]", "[1,null]"),
                        "needs two numbers",
                        good.replace("[1,1]", "[1,1e300]"),
                        "nowhere on Earth",
                        good.replace("Polygon", "MultiPolygon"),
                        "not nested deeply enough",
                        good.replace("'code':1", "'a':" + "[".repeat(100)),
                        "nesting depth",
                        "{'type':'Topology','arcs':[]}",
                        "TopoJSON",
                        collection(),
                        "has no features")
                .forEach((text, phrase) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(phrase));
    }

    @Test
    void tablesGiveWktOrPoints() {
        assertThat(shape(read("code,WKT\n01,'POLYGON ((0 0, 2 0, 2 2, 0 0))'\n"), 0)
                        .getArea())
                .isEqualTo(2);
        assertThat(shape(read("code,geom\n01,'SRID=32631;POINT (500000 0)'\n"), 0)
                        .getCoordinate()
                        .x)
                .isCloseTo(3, within(1e-9));
        Table points = read("Code;Lat;Lon\n01;50,5;4,25\n02;;\n");
        assertThat(Samples.values(points, "unit")).containsExactly("01", "02");
        assertThat(shape(points, 0).getCoordinate()).isEqualTo(new Coordinate(4.25, 50.5));
        assertThat(warnings).singleElement().asString().contains("no geometry for 1 row ('02')");
        assertThatThrownBy(() -> read("code,lat,lon\nA,-97,31\n")).hasMessageContainingAll("row 1 ('A')", "swapped");
        assertThatThrownBy(() -> read("code,e,n\nA,1,2\n"))
                .hasMessageContainingAll(SettingMention.of("xColumn"), "'e', 'n'");
        assertThatThrownBy(() -> read("code,wkt\nA,POINT (1\n")).hasMessageContainingAll("sample", "row 1");
    }

    @Test
    void aZippedShapefileIsDecodedAndConverted() throws IOException {
        Table table = read(Samples.resource("map/zones.zip"));
        assertThat(Samples.values(table, "unit")).containsExactly("1000", "2000", "3000");
        assertThat(Samples.values(table, "name")).containsExactly("Li\u00e8ge", "\u0141\u00f3d\u017a", null);
        assertThat(Samples.values(table, "nis")).containsExactly("01001", "01002", "01003");
        assertThat(table.numbers("share")).containsExactly(0.25, Double.NaN, 1);
        assertThat(shape(table, 0).getEnvelopeInternal().getMinX()).isCloseTo(4.369, within(0.001));
        assertThat(shape(table, 0).intersection(shape(table, 1)).getDimension()).isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains("no geometry for 1 feature ('3000')");
    }

    @Test
    void aLooseShapefileNeedsOnlyShapesAndAttributes() throws IOException {
        Files.write(folder.resolve("Zones.SHP"), zones().get("zones.shp"));
        assertThatThrownBy(() -> read(folder.resolve("Zones.SHP"))).hasMessageContaining("no .dbf");
        Files.write(folder.resolve("zones.dbf"), zones().get("zones.dbf"));
        Table table = read(folder.resolve("Zones.SHP"));
        assertThat(shape(table, 0).getArea())
                .as("an island with a lake, in a lake")
                .isEqualTo((81 - 49 + 25 - 1) * 1e6);
        assertThat(table.text("name").text(0)).isEqualTo("Li\u00e8ge");
        Files.writeString(folder.resolve("zones.cpg"), "ANSI 1252\r\n");
        assertThat(read(folder.resolve("Zones.SHP")).text("name").text(0)).isEqualTo("Li\u00c3\u00a8ge");
    }

    @Test
    void deletedRowsTakeTheirShapesWithThem() throws IOException {
        Map<String, byte[]> parts = zones();
        ByteBuffer dbf = ByteBuffer.wrap(parts.get("zones.dbf")).order(ByteOrder.LITTLE_ENDIAN);
        dbf.put(dbf.getShort(8), (byte) '*');
        parts.remove("zones.prj");
        Table table = read(Samples.zip(parts));
        assertThat(Samples.values(table, "unit")).containsExactly("2000", "3000");
        assertThat(shape(table, 0).getArea()).isEqualTo(81e6);
        assertThat(warnings).anyMatch(warning -> warning.contains("1 feature as deleted"));
        dbf.putInt(4, 2);
        assertThatThrownBy(() -> read(Samples.zip(parts))).hasMessageContainingAll("3 shapes", "2 rows");
    }

    @Test
    void anArchiveOfSeveralLayersNeedsAChoice() throws IOException {
        Map<String, byte[]> parts = zones();
        zones().forEach((name, content) -> parts.put("../old/" + name.replace("zones", "other"), content));
        assertThatThrownBy(() -> read(Samples.zip(parts)))
                .hasMessageContainingAll(SettingMention.of("layer"), "'zones'");
        options = new MapOptions("code", "", "Other", "", "", "", Dialect.DETECT);
        assertThat(read(Samples.zip(parts)).rowCount()).isEqualTo(3);
    }

    @Test
    void writtenGeoJsonReadsBack() throws IOException {
        Table table = Table.of(
                TextColumn.of("unit", "01", "</script>"),
                Shapes.toColumn(
                        "geometry",
                        List.of(
                                Shapes.fromWkt("POLYGON ((0 0, 4 0, 4 4.000000000000001, 0 0), (2 1, 3 2, 3 1, 2 1))"),
                                Shapes.fromWkt("POINT (500000 1e-7)"))),
                TextColumn.of("note", "", null),
                NumberColumn.of("value", 0.1 + 0.2, Double.NaN));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GeoJsonWriter.content(table, "geometry", Monitor.collecting(warnings::add))
                .writeTo(out);
        options = MapOptions.of("");
        assertThat(Samples.contents(read(out.toByteArray()))).isEqualTo(Samples.contents(table));
        assertThat(out.toString(StandardCharsets.UTF_8)).doesNotContain("<");
        assertThat(warnings).singleElement().asString().contains("not in degrees in 1 row");
    }
}

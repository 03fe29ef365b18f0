package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.cli.workflow.WorkflowReader;
import org.terrace.cli.workflow.WorkflowWriter;
import org.terrace.engine.run.InputException;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.data.split.ExposureSplitFactory;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.step.PortKind;

class RunCommandTest {
    private static final String MAIN = "workflow.knime";
    private static final String SPLIT = "Exposure Split (#2)/settings.xml";

    @TempDir
    Path folder;

    private final Map<String, byte[]> files = new TreeMap<>(WorkflowWriter.files(splitting()));

    RunCommandTest() {
        files.put("data/in.csv", "id,exposure\n1,1\n2,1\n3,1\n4,1\n".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aFolderReadsAndWritesRelativeToItself() throws IOException {
        succeeding("run", unpacked(), "--set", "Exposure Split.controlShare=3/4");
        assertThat(read(folder.resolve("flow/data/control.csv")).rowCount()).isEqualTo(3);
    }

    @Test
    void aWorkflowMayBeSavedAsUtf16() throws IOException {
        files.compute(
                SPLIT,
                (name, xml) -> ("\uFEFF" + new String(xml, StandardCharsets.UTF_8).replace("UTF-8", "UTF-16"))
                        .getBytes(StandardCharsets.UTF_16LE));
        succeeding("run", unpacked(), "--set", "Exposure Split.controlShare=3/4");
        assertThat(read(folder.resolve("flow/data/control.csv")).rowCount()).isEqualTo(3);
    }

    @Test
    void anArchiveReadsTheDataThatItCarries() throws IOException {
        succeeding("run", packed(), "--set", "#2.controlShare=0.5", "--out", folder.resolve("out"));
        assertThat(read(folder.resolve("out/control.csv")).rowCount()).isEqualTo(2);
    }

    @Test
    void anArchiveWritesNothingOutsideItsFolder() throws IOException {
        files.put("../../escaped.txt", new byte[1]);
        files.put("../../../" + folder.resolve("absolute.txt"), new byte[1]);
        succeeding("run", packed(), "--out", folder.resolve("out"));
        try (Stream<Path> made = Files.walk(folder)) {
            assertThat(made.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrder("flow.knwf", "control.csv");
        }
    }

    @Test
    void anArchivesWriterStaysBesideItUnlessToldWhereToWrite() throws IOException {
        edit("Result Writer (#3)/settings.xml", "data/control.csv", "../escaped.csv");
        assertThat(refused("run", packed())).contains("escaped.csv", "--out");
        assertThat(folder.resolve("escaped.csv")).doesNotExist();
    }

    @Test
    void aNodesFileMustLieWithinTheWorkflow() throws IOException {
        edit(MAIN, SPLIT, "../settings.xml");
        assertThat(refused("run", unpacked())).contains("not a node's file");
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret-text");
        edit(MAIN, "?>", "?><!DOCTYPE config [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>");
        assertThat(refused("run", unpacked())).contains("document type").doesNotContain("secret-text");
    }

    @Test
    void deepNestingAndHugeFilesAreRefused() throws IOException {
        files.put(MAIN, "<config key=\"a\">".repeat(100_000).getBytes(StandardCharsets.UTF_8));
        assertThat(refused("run", packed())).contains("nested");
        files.put(MAIN, new byte[65 << 20]);
        assertThat(refused("run", packed())).contains("larger than 64 MB");
    }

    @Test
    void otherNodesAreNamed() throws IOException {
        edit(SPLIT, "org.terrace.nodes.data.split.ExposureSplitFactory", "org.knime.base.RowFilterFactory");
        edit(SPLIT, "Exposure Split", "Row Filter");
        assertThat(refused("run", unpacked())).contains("Row Filter (#2)", "in KNIME");
    }

    @Test
    void aFlowVariableIsNotIgnored() throws IOException {
        edit(
                SPLIT,
                "<config key=\"flow_stack\"/>",
                "<config key=\"variables\"><config key=\"tree\"><config key=\"seed\"><entry key=\"used_variable\" type=\"xstring\" value=\"s\"/></config></config></config>");
        assertThat(refused("run", unpacked())).contains("flow variable on Exposure Split (#2)");
    }

    @Test
    void anAbsentSettingKeepsItsDefaultAndAnUnknownOneIsRefused() throws IOException {
        edit(SPLIT, "<entry key=\"seed\" type=\"xlong\" value=\"1\"/>", "");
        succeeding("run", unpacked());
        edit(SPLIT, "\"splitBy\"", "\"future\"");
        assertThat(refused("run", unpacked())).contains("'future'");
    }

    @Test
    void anyTextSurvivesAsASetting() {
        String text = "a\"<b>&\n\t%%00010 100% é \uD83D\uDE00 \\";
        Workflow workflow = splitting();
        workflow.node(3).set("file", text).set("columns", List.of(text, "a,b"));
        Map<String, byte[]> written = WorkflowWriter.files(workflow);
        Node read = WorkflowReader.read(path -> new ByteArrayInputStream(written.get(path)), "it")
                .node(3);
        assertThat(read.get("file")).isEqualTo(text);
        assertThat(SettingText.parseList(SettingFormat.format(read.get("columns"))))
                .containsExactly(text, "a,b");
    }

    @Test
    void damagedFilesGiveOnlyInputErrors() {
        Random random = new Random(1);
        List<String> names =
                files.keySet().stream().filter(name -> !name.startsWith("data")).toList();
        int refusals = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Map<String, byte[]> damaged = new HashMap<>(files);
            damaged.compute(names.get(random.nextInt(names.size())), (name, xml) -> damage(xml, random));
            try {
                WorkflowReader.read(path -> open(damaged, path), "it").inRunOrder();
            } catch (InputException e) {
                refusals++;
            }
        }
        assertThat(refusals).isBetween(100, 1400);
    }

    private static InputStream open(Map<String, byte[]> files, String path) throws IOException {
        if (!files.containsKey(path)) {
            throw new IOException(path);
        }
        return new ByteArrayInputStream(files.get(path));
    }

    private static byte[] damage(byte[] xml, Random random) {
        List<String> lines =
                new ArrayList<>(new String(xml, StandardCharsets.UTF_8).lines().toList());
        int line = random.nextInt(lines.size());
        List<String> values = List.of("", "-1", "0", "2", "99999999999", "x", "%%99999", "/", "\u0000");
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, lines.get(random.nextInt(lines.size())));
            case 2 ->
                lines.set(
                        line,
                        lines.get(line)
                                .replaceFirst(
                                        "value=\"[^\"]*", "value=\"" + values.get(random.nextInt(values.size()))));
            default -> lines.set(line, lines.get(line).replaceFirst("<entry (key=\"[^\"]*\").*", "<config $1/>"));
        }
        return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    }

    private static Workflow splitting() {
        WorkflowBuilder builder = new WorkflowBuilder();
        Node reader =
                builder.add(PortfolioReaderFactory.class, "", Place.UNSEEN).set("file", "data/in.csv");
        Node split = builder.add(ExposureSplitFactory.class, "", Place.UNSEEN, reader.output(PortKind.POLICIES));
        builder.write(split.output(PortKind.CONTROL), "", "data/control.csv", Place.UNSEEN);
        return builder.build();
    }

    private void edit(String file, String text, String replacement) {
        String xml = new String(files.get(file), StandardCharsets.UTF_8);
        assertThat(xml).contains(text);
        files.put(file, xml.replace(text, replacement).getBytes(StandardCharsets.UTF_8));
    }

    private Path unpacked() throws IOException {
        Path flow = folder.resolve("flow");
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.createDirectories(flow.resolve(file.getKey()).getParent());
            Files.write(flow.resolve(file.getKey()), file.getValue());
        }
        return flow;
    }

    private Path packed() throws IOException {
        Path archive = Files.createDirectories(folder.resolve("inbox")).resolve("flow.knwf");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("flow/" + file.getKey()));
                zip.write(file.getValue());
            }
        }
        return archive;
    }
}

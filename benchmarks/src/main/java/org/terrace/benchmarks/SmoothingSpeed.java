package org.terrace.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.UnitResiduals;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.simulation.SpatialPattern;
import org.terrace.engine.simulation.WaterDamage;
import org.terrace.engine.smoothing.CredibilitySmoother;
import org.terrace.engine.smoothing.Observations;
import org.terrace.engine.smoothing.SmoothingFit;
import org.terrace.engine.smoothing.SmoothingRule;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "smoothing", description = "Times Credibility Smoothing on the French communes, at a radius of 50 km.")
final class SmoothingSpeed implements Runnable {
    private static final double RADIUS_KM = 50;
    private static final int POLICIES = 3_000_000;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of fr_communes. Default: ../shared/data.")
    private Path data = Path.of(System.getProperty("terrace.root", "."), "../shared/data");

    @Override
    public void run() {
        Table communes = Commands.read(data.resolve("fr_communes/centroids.csv"));
        Units units = Units.of(communes, "code");
        Sites sites = Sites.read(communes, "lon", "lat", Coordinates.DEGREES);
        Table residuals = simulatedResiduals(units, sites);
        Observations both = sample(residuals, "");
        CredibilitySmoother smoother = new CredibilitySmoother(sites.points(), null, RADIUS_KM);
        Commands.printHeader(
                "Credibility Smoothing of " + Phrases.count(units.size(), "commune") + " with "
                        + Phrases.count(POLICIES, "simulated policy", "simulated policies") + ", on "
                        + Phrases.count(Runtime.getRuntime().availableProcessors(), "core") + " with a heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
                "Work",
                "Seconds",
                "CPU seconds");
        SmoothingRule usual = new SmoothingRule(SmoothingRule.Shape.POWER, 1500, 0.6, 2.1, 5);
        time("One pass, in a new JVM", () -> smoother.smooth(units, both, usual, Monitor.silent()));
        time("One pass, repeated", () -> smoother.smooth(units, both, usual, Monitor.silent()));
        for (SmoothingRule.Shape shape : SmoothingRule.Shape.values()) {
            SmoothingRule given = new SmoothingRule(shape, usual.a(), usual.m(), usual.n(), usual.b());
            time(
                    "The whole fit, " + shape.name().toLowerCase(Locale.ROOT) + " kernel",
                    () -> new SmoothingFit(
                                    smoother,
                                    sample(residuals, "first_"),
                                    sample(residuals, "second_"),
                                    SmoothingFit.Loss.SQUARED)
                            .fit(given, Monitor.silent()));
        }
    }

    /** So many policies leave hardly a commune without data, which is the most work. */
    private static Table simulatedResiduals(Units units, Sites sites) {
        Table policies = new WaterDamage(POLICIES, 3.5, 0.05, SpatialPattern.PATCHY, 0.25, 1)
                .simulate(units, sites.x(), sites.y(), Monitor.silent())
                .policies();
        Model model = new Model(
                Response.frequency("exposure", "claims"),
                PowerFamily.of(Target.FREQUENCY, 1),
                Terms.of(new Terms.Categorical("basement")));
        UnitResiduals residuals = new UnitResiduals(
                policies, model, Placement.on(units, policies, "unit"), Auxiliaries.none(), Monitor.silent());
        return Table.of(residuals.columns(
                UnitResiduals.Form.RATIO,
                IntStream.range(0, POLICIES).map(row -> row % 2).toArray()));
    }

    private static Observations sample(Table residuals, String prefix) {
        return Observations.read(residuals, prefix + "residual", residuals.numbers(prefix + "weight"));
    }

    private static void time(String work, Runnable task) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long cpu = system.getProcessCpuTime();
        long start = System.nanoTime();
        task.run();
        Commands.printRow(List.of(work, seconds(System.nanoTime() - start), seconds(system.getProcessCpuTime() - cpu)));
    }

    private static String seconds(long nanoseconds) {
        return String.format(Locale.ROOT, "%.2f", nanoseconds / 1e9);
    }
}

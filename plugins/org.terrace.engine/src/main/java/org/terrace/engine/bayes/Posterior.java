package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** The draws of one model, and what they say of its parameters and its fit. */
public final class Posterior {
    /** The columns of {@link #parameters}. */
    public static final Schema PARAMETERS = Schema.of(
            ColumnSpec.text("part"),
            ColumnSpec.text("parameter"),
            ColumnSpec.number("mean"),
            ColumnSpec.number("sd"),
            ColumnSpec.number("median"),
            ColumnSpec.number("low"),
            ColumnSpec.number("high"),
            ColumnSpec.number("r_hat"),
            ColumnSpec.number("ess"));

    /** The columns that {@link #addFit} fills. */
    public static final Schema FIT = Schema.of(
            ColumnSpec.text("model"),
            ColumnSpec.number("dic"),
            ColumnSpec.number("mean_deviance"),
            ColumnSpec.number("effective_parameters"),
            ColumnSpec.number("max_r_hat"),
            ColumnSpec.number("min_ess"),
            ColumnSpec.number("max_unit_r_hat"),
            ColumnSpec.text("converged"));

    /** The columns of {@link #trace}. */
    public static final Schema TRACE = Schema.of(
            ColumnSpec.integer("chain"),
            ColumnSpec.integer("sweep"),
            ColumnSpec.text("part"),
            ColumnSpec.text("parameter"),
            ColumnSpec.number("value"));

    private static final double LARGEST_R_HAT = 1.05;
    private static final double SMALLEST_SIZE = 400;

    /** Looser, as it is the largest of many, each from thinned draws. */
    private static final double LARGEST_UNIT_R_HAT = 1.1;

    private static final int MOST_DRAWS = 2_000;
    private static final int MOST_UNIT_DRAWS = 20_000_000;

    /** About a tenth of a second, after which the run can be cancelled. */
    private static final int UNIT_MOVES_A_ROUND = 400_000;

    private final SamplerInputs inputs;
    private final List<MarkovChain> chains;
    private final List<Quantity> quantities;
    private final List<Mixing> mixing;
    private final double unitRHat;

    private Posterior(SamplerInputs inputs, List<MarkovChain> chains, Monitor monitor) {
        this.inputs = inputs;
        this.chains = chains;
        quantities = Quantity.of(inputs);
        mixing = IntStream.range(0, quantities.size())
                .mapToObj(quantity -> {
                    monitor.progress(0);
                    return Mixing.of(traces(quantity));
                })
                .toList();
        double[] rHats = new double[inputs.units()];
        EachIndex.inParallel(rHats.length, monitor, unit -> rHats[unit] = unitRHat(unit));
        unitRHat = Arrays.stream(rHats).max().orElseThrow();
    }

    /** Runs the chains in parallel, and warns if they have not mixed. The result does not depend on the number of threads. */
    public static Posterior sample(
            UnitData data, Adjacency adjacency, CarModel model, Priors priors, Schedule schedule, Monitor monitor) {
        SamplerInputs inputs = new SamplerInputs(data, adjacency, model, priors, monitor.stage(0, 0.03));
        int share = Math.min(MOST_DRAWS, MOST_UNIT_DRAWS / inputs.units()) / schedule.chains();
        int draws = Math.min(schedule.sweeps(), Math.max(Schedule.FEWEST_SWEEPS, share));
        long[] seeds =
                new SplittableRandom(schedule.seed()).longs(schedule.chains()).toArray();
        List<MarkovChain> chains = IntStream.range(0, seeds.length)
                .mapToObj(chain -> new MarkovChain(inputs, schedule, chain + 1, seeds[chain], draws))
                .toList();
        int total = schedule.warmUp() + schedule.sweeps();
        int round = Math.max(1, UNIT_MOVES_A_ROUND / ((inputs.units() + 50) * (inputs.columns.length + 3)));
        Monitor sampling = monitor.stage(0.03, 0.98);
        for (int done = 0; done < total; done += round) {
            double progress = (double) done / total;
            EachIndex.inParallel(
                    chains.size(),
                    sampling.stage(progress, progress),
                    chain -> chains.get(chain).advance(round));
        }
        Posterior posterior = new Posterior(inputs, chains, monitor.stage(0.98, 1));
        posterior.complaint().ifPresent(monitor::warn);
        return posterior;
    }

    /** Returns each parameter with an interval of this probability. */
    public Table parameters(double credibility) {
        TableBuilder table = new TableBuilder(PARAMETERS);
        for (int i = 0; i < quantities.size(); i++) {
            Spread spread = Spread.of(
                    Arrays.stream(traces(i)).flatMapToDouble(Arrays::stream).toArray(), credibility);
            table.addRow(
                    quantities.get(i).part(),
                    quantities.get(i).name(),
                    spread.mean(),
                    spread.sd(),
                    spread.median(),
                    spread.lower(),
                    spread.upper(),
                    mixing.get(i).rHat(),
                    mixing.get(i).effectiveSize());
        }
        return table.build();
    }

    /** Adds a row with the DIC, whose plug-in deviance is at the posterior means of the predictors and of 1 / τ. */
    public void addFit(TableBuilder table) {
        List<MarkovChain.Draw> draws = draws();
        double[][] means = new double[inputs.parts()][inputs.units()];
        double variance = 0;
        double deviance = 0;
        for (MarkovChain.Draw draw : draws) {
            for (int part = 0; part < means.length; part++) {
                for (int unit = 0; unit < inputs.units(); unit++) {
                    means[part][unit] += (double) draw.predictors()[part][unit] / draws.size();
                }
            }
            variance += 1 / draw.tau() / draws.size();
            deviance += draw.deviance() / draws.size();
        }
        double effective = deviance - inputs.data.deviance(means, 1 / variance);
        deviance += inputs.data.countConstant();
        table.addRow(
                modelName(),
                deviance + effective,
                deviance,
                effective,
                mixing.stream().mapToDouble(Mixing::rHat).max().orElseThrow(),
                mixing.stream().mapToDouble(Mixing::effectiveSize).min().orElseThrow(),
                unitRHat,
                Boolean.toString(complaint().isEmpty()));
    }

    /** Returns the thinned draws of the parameters. */
    public Table trace() {
        TableBuilder table = new TableBuilder(TRACE);
        for (MarkovChain.Draw draw : draws()) {
            for (int i = 0; i < quantities.size(); i++) {
                table.addRow(
                        draw.chain(),
                        draw.sweep(),
                        quantities.get(i).part(),
                        quantities.get(i).name(),
                        draw.parameters()[i]);
            }
        }
        return table.build();
    }

    public UnitScores scores() {
        return new UnitScores(inputs.data, draws());
    }

    private List<MarkovChain.Draw> draws() {
        return chains.stream().flatMap(chain -> chain.draws().stream()).toList();
    }

    /** Returns each chain's values of the parameter in this row of {@link #parameters}. */
    double[][] traces(int quantity) {
        return chains.stream().map(chain -> chain.trace(quantity)).toArray(double[][]::new);
    }

    private double unitRHat(int unit) {
        return IntStream.range(0, inputs.parts())
                .mapToDouble(part -> Mixing.plainRHat(chains.stream()
                        .map(chain -> chain.draws().stream()
                                .mapToDouble(draw -> draw.predictors()[part][unit])
                                .toArray())
                        .toArray(double[][]::new)))
                .max()
                .orElseThrow();
    }

    private String modelName() {
        return inputs.model.name().toLowerCase(Locale.ROOT);
    }

    private Optional<String> complaint() {
        int highest = Collections.max(
                indices(), Comparator.comparingDouble(i -> mixing.get(i).rHat()));
        int lowest = Collections.min(
                indices(), Comparator.comparingDouble(i -> mixing.get(i).effectiveSize()));
        List<String> faults = new ArrayList<>();
        if (!(mixing.get(highest).rHat() < LARGEST_R_HAT)) {
            faults.add("R-hat is " + Phrases.amount(mixing.get(highest).rHat()) + " for "
                    + Phrases.quote(quantities.get(highest).label()) + " and should be under " + LARGEST_R_HAT);
        }
        if (!(mixing.get(lowest).effectiveSize() >= SMALLEST_SIZE)) {
            faults.add(
                    "the effective sample size is " + (long) mixing.get(lowest).effectiveSize() + " for "
                            + Phrases.quote(quantities.get(lowest).label()) + " and should reach "
                            + Phrases.amount(SMALLEST_SIZE));
        }
        if (!(unitRHat < LARGEST_UNIT_R_HAT)) {
            faults.add("R-hat is " + Phrases.amount(unitRHat) + " for one unit's risk");
        }
        return faults.isEmpty()
                ? Optional.empty()
                : Optional.of("The chains of the " + modelName() + " model have not mixed: " + String.join("; ", faults)
                        + ". Raise " + SettingMention.of("sweeps") + ", or " + simplerModel() + ".");
    }

    private String simplerModel() {
        return inputs.model == CarModel.INSEPARABLE && inputs.data.hasSeverity()
                ? "set " + SettingMention.to("dependence", "separable")
                : "choose a simpler model";
    }

    private List<Integer> indices() {
        return IntStream.range(0, quantities.size()).boxed().toList();
    }
}

package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One Markov chain, and what it has recorded. */
final class MarkovChain {
    /** Longer chains are thinned to this many values of each parameter. */
    private static final int LONGEST_TRACE = 20_000;

    private final ChainState state;
    private final Schedule schedule;
    private final List<Quantity> quantities;
    private final FieldMoves fieldMoves;
    private final RegressionMoves regressionMoves;
    private final List<TunedMove> tunedMoves = new ArrayList<>();
    private final int number;
    private final int wantedDraws;
    private final double[][] traces;
    private final List<Draw> draws = new ArrayList<>();
    private int done;
    private int traced;

    /**
     * One thinned draw.
     *
     * @param sweep counted from 1 after the warm-up
     * @param predictors those of frequency and of severity, for each unit
     * @param deviance that of the predictors, less the counts' constant
     */
    record Draw(int chain, int sweep, double[] parameters, float[][] predictors, double tau, double deviance) {}

    MarkovChain(SamplerInputs inputs, Schedule schedule, int number, long seed, int wantedDraws) {
        this.schedule = schedule;
        this.number = number;
        this.wantedDraws = wantedDraws;
        state = new ChainState(inputs, new RandomStream(seed));
        quantities = Quantity.of(inputs);
        fieldMoves = new FieldMoves(state);
        regressionMoves = new RegressionMoves(state);
        Arrays.stream(inputs.gammaFields).forEach(fields -> tunedMoves.add(new GammaMove(state, fields)));
        if (NoiseTrade.isNeeded(inputs)) {
            tunedMoves.add(new NoiseTrade(state));
        }
        traces = new double[quantities.size()][Math.min(LONGEST_TRACE, schedule.sweeps())];
    }

    /** Makes this many more sweeps, or those that are left. */
    void advance(int sweeps) {
        for (int i = 0; i < sweeps && done < schedule.warmUp() + schedule.sweeps(); i++) {
            sweep();
            done++;
            record(done - schedule.warmUp());
        }
    }

    double[] trace(int quantity) {
        return traces[quantity];
    }

    List<Draw> draws() {
        return draws;
    }

    private void sweep() {
        state.refresh();
        if (state.inputs.model.isSpatial()) {
            fieldMoves.cycle(state.hyper);
        }
        regressionMoves.sweep();
        HyperMoves.sweep(state);
        tunedMoves.forEach(move -> move.sweep(done < schedule.warmUp()));
    }

    private void record(int sweep) {
        if (isDue(sweep, traced, traces[0].length)) {
            double[] values = parameters();
            for (int quantity = 0; quantity < values.length; quantity++) {
                traces[quantity][traced] = values[quantity];
            }
            traced++;
        }
        if (isDue(sweep, draws.size(), wantedDraws)) {
            double[][] exact = {state.predictor(0), state.predictor(1)};
            float[][] predictors = new float[state.inputs.parts()][state.inputs.units()];
            for (int part = 0; part < predictors.length; part++) {
                for (int unit = 0; unit < exact[part].length; unit++) {
                    predictors[part][unit] = (float) exact[part][unit];
                }
            }
            double tau = state.hyper.tau();
            draws.add(new Draw(number, sweep, parameters(), predictors, tau, state.inputs.data.deviance(exact, tau)));
        }
    }

    private double[] parameters() {
        return Vectors.of(quantities.size(), i -> quantities.get(i).value().applyAsDouble(state));
    }

    /** Spreads the records evenly over the sweeps. */
    private boolean isDue(int sweep, int recorded, int wanted) {
        return (long) sweep * wanted >= (recorded + 1L) * schedule.sweeps();
    }
}

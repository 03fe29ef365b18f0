package org.terrace.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.terrace.cli.methods.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "accuracy",
        description = "Measures how well each method predicts unseen policies and a simulated truth.")
final class Accuracy implements Callable<Integer> {
    enum Study {
        BELGIUM,
        SIMULATED,
        FRANCE,
        PREMIUM,
        PERILS,
        SHAPES,
        NOISE
    }

    @Parameters(paramLabel = "STUDY", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Study> studies = new ArrayList<>();

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "NAME",
            description = "Any values of --method. Default: all, and for PREMIUM and SHAPES auto.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--territories",
            split = ",",
            paramLabel = "K",
            description = "The numbers of territories to ask for; 0 leaves it to the method. Default: 0.")
    private List<Integer> territories = new ArrayList<>();

    @Option(
            names = "--seeds",
            split = ",",
            paramLabel = "N",
            description =
                    "The seeds of the simulations. Default: 1 to 5, for PERILS 1 to 20, and for NOISE 1 to 1,000.")
    private List<Long> seeds = new ArrayList<>();

    @Option(names = "--set", paramLabel = "Node.key=value", description = "A setting for every method, as in build.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private final DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException {
        List<Recipe> recipes = or(methods, Methods.names().toArray(String[]::new)).stream()
                .flatMap(
                        method -> or(territories, new Integer[] {0}).stream().map(k -> new Recipe(method, k, settings)))
                .toList();
        List<Recipe> ofAuto = methods.isEmpty() ? recipes.subList(0, Math.max(1, territories.size())) : recipes;
        for (Study study : or(studies, Study.values())) {
            try (Scratch scratch = new Scratch()) {
                switch (study) {
                    case BELGIUM -> new HeldOut(Portfolio.belgium(data.path()), scratch).print(recipes);
                    case FRANCE -> new HeldOut(Portfolio.france(data.path()), scratch).print(recipes);
                    case SHAPES ->
                        Stream.of(Portfolio.belgium(data.path()), Portfolio.france(data.path()))
                                .forEach(portfolio -> new HeldOut(portfolio, scratch).printShapes(ofAuto));
                    case NOISE ->
                        new FalseSignals()
                                .print(or(
                                        seeds,
                                        LongStream.rangeClosed(1, 1000).boxed().toArray(Long[]::new)));
                    case PREMIUM -> new HeldOutPremium(data.path(), scratch).print(ofAuto);
                    case PERILS ->
                        new PerilTruth(scratch)
                                .print(
                                        settings,
                                        or(
                                                seeds,
                                                LongStream.rangeClosed(1, 20)
                                                        .boxed()
                                                        .toArray(Long[]::new)));
                    case SIMULATED ->
                        new KnownTruth(scratch).print(recipes, or(seeds, new Long[] {1L, 2L, 3L, 4L, 5L}));
                }
            }
        }
        return 0;
    }

    private static <T> List<T> or(List<T> given, T[] defaults) {
        return given.isEmpty() ? List.of(defaults) : given;
    }
}

package org.terrace.engine.grouping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.engine.rating.Fixtures.POLICIES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

/** The methods against R's answers, which grouping.R made, and against planted groups. */
class GroupersTest {
    private static final Table IN_R = Fixtures.read("/org/terrace/engine/grouping/expected.csv");
    private static final Grouper CART = new CartGrouper("", 10, 1, false);
    private static final Grouper MARS = new MarsGrouper(8, 0);
    private static final Grouper SIGNIFICANCE = new SignificanceGrouper(0.05, true);

    @Test
    void cartMatchesRpartsSplitsAndPruning() {
        Table trees =
                ofFixture(CART, 0).candidates().select(IntStream.range(0, 12).toArray());

        assertThat(trees.numbers("k")).containsExactly(inR("cart", "k"));
        assertThat(trees.numbers("complexity")).containsExactly(inR("cart", "complexity"), within(1e-6));
        assertThat(trees.numbers("deviance_saved")).containsExactly(inR("cart", "deviance_saved"), within(1e-6));
        for (int k : new int[] {2, 3, 7, 12}) {
            assertThat(groups(ofFixture(CART, k))).startsWith(inR("cart", Integer.toString(k)));
        }
    }

    @Test
    void pruningFindsTheCheapestTreeAtEveryComplexity() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double[] weight = random.doubles(12).map(u -> Math.exp(6 * u)).toArray();
            double[] total = Arrays.stream(weight)
                    .map(w -> Math.rint(2 * w * random.nextDouble()))
                    .toArray();
            Ranking ranking = new Ranking(weight, total, new PowerFamily(1));
            List<Tree.Pruned> trees = new Tree(ranking).sequence(12);
            for (int i = 0; i < trees.size(); i++) {
                Tree.Pruned tree = trees.get(i);
                assertThat(tree.saved() - tree.complexity() * tree.cuts().length)
                        .isCloseTo(bestProfit(ranking, 0, 12, tree.complexity()), within(1e-7));
            }
        }
    }

    private static double bestProfit(Ranking ranking, int from, int to, double complexity) {
        return IntStream.range(from + 1, to)
                .boxed()
                .max(Comparator.comparingDouble(cut -> ranking.devianceSaved(from, cut, to)))
                .map(cut -> Math.max(
                        0,
                        ranking.devianceSaved(from, cut, to)
                                - complexity
                                + bestProfit(ranking, from, cut, complexity)
                                + bestProfit(ranking, cut, to, complexity)))
                .orElse(0.0);
    }

    @Test
    void wardMatchesHclustAndTheStatisticsDefinitions() {
        LevelGrouping grouping = ofFixture(new WardGrouper(), 6);

        assertThat(groups(grouping)).startsWith(inR("ward", "6"));
        for (String figure : List.of("r_squared", "pseudo_f", "pseudo_t2")) {
            Fixtures.assertClose(
                    figure, Arrays.copyOfRange(grouping.candidates().numbers(figure), 1, 8), inR("ward", figure), 1e-6);
        }
    }

    @Test
    void theCubicClusteringCriterionIsNearZeroOnUniformLevels() {
        Random random = new Random(1);
        double sum = 0;
        for (int trial = 0; trial < 100; trial++) {
            Ranking uniform = new Ranking(
                    DoubleStream.generate(() -> 1).limit(100).toArray(),
                    random.doubles(100).toArray(),
                    new PowerFamily(1));
            double squares = new Merging(uniform, uniform::squaresSaved, Monitor.silent())
                    .merges().stream().mapToDouble(Merging.Merge::cost).sum();
            double rSquared = IntStream.range(1, 100)
                            .mapToDouble(cut -> uniform.squaresSaved(0, cut, 100))
                            .max()
                            .orElseThrow()
                    / squares;
            sum += WardGrouper.ccc(100, rSquared, WardGrouper.expectedRSquared(100, 2));
        }
        assertThat(sum / 100).isCloseTo(0, within(0.3));
    }

    @Test
    void plainSignificanceMatchesASearchOfAllPairsInR() {
        LevelGrouping grouping = ofFixture(new SignificanceGrouper(0.05, false), 0);

        assertThat(groups(grouping)).startsWith(inR("significance", "groups"));
        assertThat(grouping.candidates().numbers("p_value")[grouping.groups().rowCount() - 1])
                .isCloseTo(inR("significance", "p_value")[0], within(1e-9));
    }

    @Test
    void theFirstBasisFunctionIsTheBestOfAllSubsets() {
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            double[] weight = random.doubles(8, 1, 50).toArray();
            double[] ratio = random.doubles(8).toArray();
            double least = LongStream.range(1, 128)
                    .mapToDouble(bits ->
                            new SubsetModel(weight, ratio, List.of(BitSet.valueOf(new long[] {bits}))).squares())
                    .min()
                    .orElseThrow();
            assertThat(new SubsetModel(weight, ratio, SubsetSearch.forward(weight, ratio, 1, Monitor.silent()))
                            .squares())
                    .isCloseTo(least, within(1e-9));
        }
    }

    @Test
    void marsFindsThePapersThreeOverlappingBasisFunctions() {
        // Appendix 6: 0.015 + 0.013 BF1 + 0.006 BF3 + 0.004 BF5, here on nine levels for each combination.
        double[] weight = DoubleStream.generate(() -> 1).limit(72).toArray();
        double[] ratio = IntStream.range(0, 72)
                .mapToDouble(i -> 0.015 + 0.013 * (i & 1) + 0.006 * (i >> 1 & 1) + 0.004 * (i >> 2 & 1))
                .toArray();

        SubsetModel model = new SubsetModel(weight, ratio, SubsetSearch.forward(weight, ratio, 8, Monitor.silent()));

        assertThat(model.formula()).isEqualTo("0.015 + 0.013 BF1 + 0.006 BF2 + 0.004 BF3");
        assertThat(model.groups()).isEqualTo(8);
    }

    @Test
    void everyMethodRecoversPlantedGroups() {
        List<Grouper> groupers = List.of(MARS, new WardGrouper(), SIGNIFICANCE, new CartGrouper("", 10, 1, true));
        int[] exact = new int[groupers.size()];
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double[] truth = random.ints(60, 1, 3 + seed % 3).asDoubleStream().toArray();
            LevelExperience experience = simulated(
                    Arrays.stream(truth).map(group -> Math.pow(1.7, group - 1)).toArray(), random);
            for (int i = 0; i < exact.length; i++) {
                exact[i] +=
                        Arrays.equals(truth, Arrays.copyOf(groups(group(experience, groupers.get(i), 0)), 60)) ? 1 : 0;
            }
        }
        assertThat(Arrays.stream(exact)).allMatch(count -> count >= 27);
    }

    @Test
    void noiseRarelyMakesGroupsUnlessTheSearchIsNotAllowedFor() {
        List<LevelExperience> noise = IntStream.range(0, 30)
                .mapToObj(seed ->
                        simulated(DoubleStream.generate(() -> 1).limit(60).toArray(), new Random(seed)))
                .toList();
        ToLongFunction<Grouper> grouped = grouper -> noise.stream()
                .filter(levels -> group(levels, grouper, 0).groups().rowCount() > 1)
                .count();

        assertThat(grouped.applyAsLong(MARS)).isLessThan(3);
        assertThat(grouped.applyAsLong(SIGNIFICANCE)).isLessThan(3);
        assertThat(grouped.applyAsLong(CART)).isLessThan(3);
        assertThat(grouped.applyAsLong(new MarsGrouper(8, 3))).isGreaterThan(27);
        assertThat(grouped.applyAsLong(new SignificanceGrouper(0.05, false))).isGreaterThan(27);
    }

    @Test
    void onThinLevelsEstimatesRecoverMoreOfTheTruthThanRatios() {
        for (Grouper grouper : List.of(CART, MARS)) {
            double byEstimates = 0;
            double byRatios = 0;
            double ungrouped = 0;
            for (int seed = 0; seed < 5; seed++) {
                Random random = new Random(seed);
                double[] truth = DoubleStream.generate(() -> 0.04 * Math.exp(0.2 * random.nextGaussian()))
                        .limit(400)
                        .toArray();
                LevelExperience thin = simulated(truth, random);
                byEstimates += explained(truth, relativities(group(thin.onEstimates(), grouper, 0)));
                byRatios += explained(truth, relativities(group(thin, grouper, 0)));
                ungrouped += explained(truth, thin.estimates());
            }
            assertThat(byEstimates).isGreaterThan(0.85 * ungrouped).isGreaterThan(1.3 * byRatios);
        }
    }

    @Test
    void groupsOfEstimatesAreRunsOfTheBuhlmannStraubRelativities() {
        Random random = new Random(1);
        LevelExperience thin = simulated(random.doubles(100, 0.02, 0.06).toArray(), random);

        double[] groups = groups(group(thin.onEstimates(), CART, 6));

        assertThat(IntStream.range(0, 100)
                        .boxed()
                        .sorted(Comparator.comparingDouble(level -> thin.estimates()[level]))
                        .map(level -> groups[level]))
                .isSorted()
                .startsWith(1.0)
                .endsWith(6.0);
    }

    @Test
    void levelsWithNoCredibilityAreOneGroupOfEstimates() {
        List<LevelExperience> alike = IntStream.range(0, 10)
                .mapToObj(seed ->
                        simulated(DoubleStream.generate(() -> 1).limit(60).toArray(), new Random(seed)))
                .filter(levels -> Arrays.stream(levels.credibility()).allMatch(z -> z == 0))
                .toList();

        assertThat(alike).isNotEmpty().allSatisfy(levels -> {
            assertThat(groups(group(levels.onEstimates(), CART, 5))).containsOnly(1);
            assertThat(groups(group(levels.onEstimates(), MARS, 0))).containsOnly(1);
        });
    }

    /** Returns the share of the true relativities' variance that the prices explain. */
    private static double explained(double[] risks, double[] prices) {
        double[] truth = MathArrays.scale(1 / StatUtils.mean(risks), risks);
        return 1
                - Math.pow(MathArrays.distance(truth, Arrays.copyOf(prices, truth.length)), 2)
                        / truth.length
                        / StatUtils.populationVariance(truth);
    }

    private static double[] relativities(LevelGrouping grouping) {
        return Table.of(grouping.columns()).numbers("relativity");
    }

    /** Gives each level 40 rows of unequal exposure. */
    private static LevelExperience simulated(double[] risks, Random random) {
        RandomGenerator generator = new MersenneTwister(random.nextLong());
        int[] levels = IntStream.range(0, 40 * risks.length)
                .map(row -> row % risks.length)
                .toArray();
        double[] exposure =
                Arrays.stream(levels).mapToDouble(level -> 5 + level % 7).toArray();
        int[] claims = IntStream.range(0, levels.length)
                .map(row ->
                        new PoissonDistribution(generator, exposure[row] * risks[levels[row]], 1e-12, 1000).sample())
                .toArray();
        Table policies = Table.of(
                NumberColumn.ofIntegers("many", levels),
                NumberColumn.of("exposure", exposure),
                NumberColumn.ofIntegers("claims", claims));
        return experience(policies, Terms.of());
    }

    private static LevelExperience experience(Table policies, Terms terms) {
        return LevelExperience.of(
                policies,
                new Model(Fixtures.FREQUENCY, new PowerFamily(1), terms),
                LevelExperience.levelsOf(policies.column("many")),
                0,
                Monitor.silent());
    }

    private static LevelGrouping ofFixture(Grouper grouper, int groups) {
        return group(experience(POLICIES, Terms.of(Fixtures.USE, Fixtures.FUEL)), grouper, groups);
    }

    private static LevelGrouping group(LevelExperience experience, Grouper grouper, int groups) {
        return LevelGrouping.of(
                experience, new LevelGrouping.Request(grouper, groups, 30, "group", "relativity"), Monitor.silent());
    }

    private static double[] groups(LevelGrouping grouping) {
        return Table.of(grouping.columns()).numbers("group");
    }

    private static double[] inR(String name, String figure) {
        double[] values = Fixtures.expected(IN_R, name, figure);
        assertThat(values).isNotEmpty();
        return values;
    }
}

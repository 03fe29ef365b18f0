package org.terrace.engine.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.engine.banding.BandSearch;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.losses.LossRules;
import org.terrace.engine.losses.Losses;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;

/**
 * A model with all that it leaves to the data settled: caps, band limits and the terms of each peril. Every node that is given
 * the same policies comes to the same plan.
 *
 * @param whole the model of the target. Its bands have the limits of all the parts
 * @param perils empty unless the premium is frequency times severity
 */
public record ModelPlan(Model whole, List<Peril> perils) {
    /** One of several perils takes rating factors if it has this many claims for each coefficient. */
    private static final int CLAIMS_FOR_A_COEFFICIENT = 10;

    /**
     * One product of frequency and severity.
     *
     * @param name empty if it is of all claims
     * @param cost what its claims cost, which may be 0
     * @param share that over the cost of all
     * @param shareBelowCap see {@link Losses#shareBelowCap}
     * @param severityRows those with its claims, and a few that have the levels without any
     */
    public record Peril(
            String name,
            double cost,
            double share,
            double shareBelowCap,
            Model frequency,
            Model severity,
            BitSet severityRows) {
        /** Returns a monitor whose warnings say which part they are about. Those about rows are given once, for all parts. */
        Monitor about(Model part, Monitor monitor) {
            String where = "In the " + part.response().target().name().toLowerCase(Locale.ROOT)
                    + (name.isEmpty() ? "" : " of " + Phrases.quote(name)) + ": ";
            return Monitor.of(monitor::progress, text -> monitor.warn(where + text));
        }
    }

    /** Settles a model that is one GLM, and has no auxiliaries. */
    public static Model settle(Table policies, Model model, Monitor monitor) {
        return of(policies, model, PremiumForm.ONE_GLM, Auxiliaries.none(), monitor)
                .whole();
    }

    public static ModelPlan of(
            Table policies, Model given, PremiumForm form, Auxiliaries auxiliaries, Monitor monitor) {
        if (!form.isProduct()) {
            Model model = given.with(given.response().settledOn(policies));
            return new ModelPlan(withBands(policies, model, auxiliaries, monitor), List.of());
        }
        Losses losses = given.response().losses(policies).orElseThrow();
        Model model = given.with(given.response().with(losses.settledRules()));
        double[] exposure =
                Glm.rowsWithClaims(policies, model.response(), monitor).exposure();
        checkPerils(form.perils(), losses.perils(), monitor);
        PartTerms prepared = new PartTerms(policies, model.terms());
        Terms terms = prepared.withCommonBases(exposure);
        BitSet examples = prepared.examples();
        int coefficients = form.perils().size() > 1
                ? new PartTerms(policies, auxiliaries.removedFrom(model).terms()).coefficients()
                : 1;
        List<Peril> perils = new ArrayList<>();
        for (String name : form.products()) {
            LossRules rules = model.response().rules();
            Response response =
                    name.isEmpty() ? model.response() : model.response().with(rules.ofPeril(name));
            double cost = losses.cost(response.rules().peril());
            boolean isThin = coefficients > 1 && losses.paidClaims(name) < CLAIMS_FOR_A_COEFFICIENT * coefficients;
            warnIfThin(name, cost, isThin, losses, coefficients, monitor);
            Model own = model.with(response).with(isThin || cost == 0 ? terms.withVariables(List.of()) : terms);
            Monitor stage = monitor.stage(
                    (double) perils.size() / form.products().size(),
                    (perils.size() + 1.0) / form.products().size());
            BitSet severityRows = losses.rowsOf(response.rules().peril());
            severityRows.or(examples);
            perils.add(new Peril(
                    name,
                    cost,
                    cost / losses.cost(null),
                    losses.shareBelowCap(response.rules().peril()),
                    withBands(policies, part(own, Target.FREQUENCY), auxiliaries, stage.stage(0, 0.5)),
                    withBands(
                            policies.selectLater(severityRows.stream().toArray()),
                            part(own, Target.SEVERITY),
                            auxiliaries,
                            stage.stage(0.5, 1)),
                    severityRows));
        }
        return new ModelPlan(model.with(withAllLimits(terms, perils)), perils);
    }

    /** Returns the plan for rows whose faults have been reported already. */
    public ModelPlan reportedBefore() {
        return new ModelPlan(whole.with(whole.response().quiet()), perils);
    }

    /** Returns the plan of a tariff with territories, whose relativities hold the auxiliaries. */
    public ModelPlan without(Auxiliaries auxiliaries) {
        return new ModelPlan(
                auxiliaries.removedFrom(whole),
                perils.stream()
                        .map(peril -> new Peril(
                                peril.name(),
                                peril.cost(),
                                peril.share(),
                                peril.shareBelowCap(),
                                auxiliaries.removedFrom(peril.frequency()),
                                auxiliaries.removedFrom(peril.severity()),
                                peril.severityRows()))
                        .toList());
    }

    /** A trend is that of the premium. Severity may run against it, as long as the product does not. */
    private static Model part(Model premium, Target target) {
        Terms terms = premium.terms();
        return premium.with(premium.response().of(target).quiet())
                .with(PowerFamily.of(target, 1))
                .with(
                        target == Target.FREQUENCY
                                ? terms
                                : new Terms(
                                        terms.variables().stream()
                                                .map(variable -> variable instanceof Terms.ToBand open
                                                        ? new Terms.ToBand(open.column(), Trend.ANY)
                                                        : variable)
                                                .toList(),
                                        terms.interactions(),
                                        null,
                                        terms.baseLevels()));
    }

    private static Model withBands(Table policies, Model model, Auxiliaries auxiliaries, Monitor monitor) {
        if (model.terms().variables().stream().noneMatch(Terms.ToBand.class::isInstance)) {
            return model;
        }
        Model plain = auxiliaries.removedFrom(model);
        Monitor quiet = monitor.withoutWarnings();
        Terms found = BandSearch.settle(
                policies,
                Glm.rowsWithClaims(policies, model.response(), quiet),
                plain.family() instanceof PowerFamily
                        ? plain
                        : plain.with(PowerFamily.of(model.response().target(), 1)),
                monitor);
        return model.with(model.terms()
                .withVariables(model.terms().variables().stream()
                        .map(variable -> variable instanceof Terms.ToBand
                                ? find(found, variable.column()).orElseThrow()
                                : variable)
                        .toList()));
    }

    private static Terms withAllLimits(Terms terms, List<Peril> perils) {
        return terms.withVariables(terms.variables().stream()
                .map(variable -> variable instanceof Terms.ToBand open
                        ? new Terms.Banded(
                                open.column(),
                                Bands.of(perils.stream()
                                        .flatMap(peril -> Stream.of(peril.frequency(), peril.severity()))
                                        .flatMap(part -> find(part.terms(), open.column()).stream())
                                        .flatMapToDouble(found ->
                                                ((Terms.Banded) found).bands().limits())),
                                open.trend())
                        : variable)
                .toList());
    }

    private static Optional<Terms.Variable> find(Terms terms, String column) {
        return terms.variables().stream()
                .filter(variable -> variable.column().equals(column))
                .findFirst();
    }

    private static void checkPerils(List<String> listed, List<String> found, Monitor monitor) {
        List<String> others = found.stream()
                .filter(peril -> listed.stream().noneMatch(peril::equalsIgnoreCase))
                .toList();
        if (listed.isEmpty() && found.size() > 1) {
            monitor.warn("The claims have the perils " + Phrases.examples(found, 12)
                    + ", and are modelled together. To give each its own surfaces and tariff, list them under "
                    + SettingMention.of("perils") + ".");
        } else if (!listed.isEmpty() && (found.isEmpty() || !others.isEmpty())) {
            throw new InputException(
                    found.isEmpty()
                            ? "The claims name no peril. Choose their column in Claims Joiner, or clear "
                                    + SettingMention.of("perils") + "."
                            : "Some claims have a peril that the model lacks: " + Phrases.examples(others, 12)
                                    + ". Add them to " + SettingMention.of("perils") + ".");
        }
    }

    private static void warnIfThin(
            String peril, double cost, boolean isThin, Losses losses, int coefficients, Monitor monitor) {
        if (cost == 0) {
            monitor.warn("The peril " + Phrases.quote(peril) + " cost nothing in these policies, so its premium is 0.");
        } else if (isThin) {
            monitor.warn("The peril " + Phrases.quote(peril) + " has "
                    + Phrases.count(Math.round(losses.paidClaims(peril)), "claim")
                    + ", too few for the " + coefficients
                    + " coefficients of the rating factors, so it is priced without them."
                    + " To have them apply, count these claims under another peril.");
        }
    }
}

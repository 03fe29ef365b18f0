package org.terrace.nodes.dialog;

import org.knime.node.parameters.updates.EffectPredicateProvider;

/** An effect that hides a setting which still counts, because its value comes from elsewhere. */
public interface ShowsOnly extends EffectPredicateProvider {}

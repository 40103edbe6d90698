package io.geartrace.model.part;

import io.geartrace.model.inspection.Conventions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The conventions that a part specification sets. Those that it leaves open stay as the file has them.
 *
 * @param preset replaces the file's conventions before the single choices apply
 */
public record ConventionChoices(
        @Nullable Conventions preset,
        Conventions.@Nullable Filter filter,
        @Nullable Boolean profilePlusMaterial,
        @Nullable Boolean leadPlusMaterial,
        Conventions.@Nullable ProfileSlope profileSlope,
        Conventions.@Nullable LeadSlope leadSlope,
        Conventions.@Nullable LeadSign leadSign,
        Conventions.@Nullable SectorPitch sectorPitch,
        Conventions.@Nullable FormReference formReference,
        Conventions.@Nullable LeadSlope leadCrowning,
        @Nullable Double profileCutoff,
        @Nullable Double leadCutoff) {

    public static final ConventionChoices NONE =
            new ConventionChoices(null, null, null, null, null, null, null, null, null, null, null, null);

    public Conventions applyTo(Conventions file) {
        Conventions base = Objects.requireNonNullElse(preset, file);
        return new Conventions(
                Objects.requireNonNullElse(filter, base.filter()),
                Objects.requireNonNullElse(profilePlusMaterial, base.profilePlusMaterial()),
                Objects.requireNonNullElse(leadPlusMaterial, base.leadPlusMaterial()),
                Objects.requireNonNullElse(profileSlope, base.profileSlope()),
                Objects.requireNonNullElse(leadSlope, base.leadSlope()),
                Objects.requireNonNullElse(leadSign, base.leadSign()),
                Objects.requireNonNullElse(sectorPitch, base.sectorPitch()),
                Objects.requireNonNullElse(formReference, base.formReference()),
                Objects.requireNonNullElse(leadCrowning, base.leadCrowning()),
                profileCutoff != null ? profileCutoff : base.profileCutoff(),
                leadCutoff != null ? leadCutoff : base.leadCutoff());
    }
}

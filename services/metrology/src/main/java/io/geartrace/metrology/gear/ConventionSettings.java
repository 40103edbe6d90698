package io.geartrace.metrology.gear;

import io.geartrace.model.evaluation.Setting;
import io.geartrace.model.inspection.Conventions;
import io.geartrace.model.inspection.Inspection;
import io.geartrace.model.inspection.TraceKind;
import java.util.ArrayList;
import java.util.List;

/** The conventions that bear on an inspection, in the words that a report prints. */
final class ConventionSettings {
    private ConventionSettings() {}

    static List<Setting> of(Conventions conventions, Inspection inspection) {
        boolean profile = !inspection.traces(TraceKind.PROFILE).isEmpty();
        boolean lead = !inspection.traces(TraceKind.LEAD).isEmpty();
        List<Setting> settings = new ArrayList<>();
        if (profile || lead) {
            settings.add(new Setting(
                    "Filter",
                    conventions.filter() == Conventions.Filter.GAUSSIAN ? "Gaussian, 50 % at the cutoff" : "none"));
            settings.add(new Setting(
                    "Form deviation about",
                    conventions.formReference() == Conventions.FormReference.DESIGN
                            ? "the mean line"
                            : "the fitted parabola"));
        }
        if (profile) {
            settings.add(new Setting(
                    "Profile plus material",
                    conventions.profilePlusMaterial() ? "counts up to the tip" : "inside the range only"));
            settings.add(new Setting(
                    "fHα over",
                    conventions.profileSlope() == Conventions.ProfileSlope.TO_TIP
                            ? "control diameter to tip"
                            : "the evaluation range"));
        }
        if (lead) {
            settings.add(new Setting(
                    "Lead plus material",
                    conventions.leadPlusMaterial() ? "counts over the face width" : "inside the range only"));
            settings.add(new Setting("fHβ over", length(conventions.leadSlope())));
            settings.add(new Setting("Cβ over", length(conventions.leadCrowning())));
            settings.add(new Setting(
                    "fHβ positive",
                    switch (conventions.leadSign()) {
                        case DIN -> "for a larger helix angle (DIN)";
                        case VDI -> "toward the right hand (VDI)";
                        case REVERSED_VDI -> "toward the left hand";
                        case MATERIAL -> "for material away from the datum face";
                        case REVERSED_MATERIAL -> "for material toward the datum face";
                    }));
        }
        if (!inspection.traces(TraceKind.INDEX).isEmpty()) {
            settings.add(new Setting(
                    "Fpz/8",
                    conventions.sectorPitch() == Conventions.SectorPitch.RANGE
                            ? "range within a sector"
                            : "end to end of a sector"));
        }
        return settings;
    }

    private static String length(Conventions.LeadSlope length) {
        return length == Conventions.LeadSlope.FACE_WIDTH ? "the face width" : "the evaluation range";
    }
}

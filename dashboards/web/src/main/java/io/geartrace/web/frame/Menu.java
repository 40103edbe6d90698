package io.geartrace.web.frame;

import java.util.regex.Pattern;

/** An entry of the main navigation. */
public enum Menu {
    BOARD("Board", "/"),
    INSPECTIONS("Inspections", "/inspections"),
    SPC("SPC", "/spc"),
    ALARMS("Alarms", "/alarms"),
    DIAGNOSIS("Diagnosis", "/diagnosis", "/comparison"),
    PARTS("Parts", "/parts"),
    TOOLS("Tools", "/tools"),
    CERTIFICATES("Certificates", "/certificates"),
    STATIONS("Stations", "/stations"),
    QUARANTINE("Quarantine", "/quarantine");

    private final String label;
    private final String path;
    private final Pattern pages;

    Menu(String label, String... paths) {
        this.label = label;
        this.path = paths[0];
        this.pages = Pattern.compile("(" + String.join("|", paths) + ")(/.*)?");
    }

    public String label() {
        return label;
    }

    public String path() {
        return path;
    }

    public boolean holds(String page) {
        return pages.matcher(page).matches();
    }
}

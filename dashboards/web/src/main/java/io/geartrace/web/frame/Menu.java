package io.geartrace.web.frame;

/** An entry of the main navigation. */
public enum Menu {
    BOARD("Board", "/"),
    INSPECTIONS("Inspections", "/inspections"),
    SPC("SPC", "/spc"),
    ALARMS("Alarms", "/alarms"),
    DIAGNOSIS("Diagnosis", "/diagnosis"),
    PARTS("Parts", "/parts"),
    TOOLS("Tools", "/tools"),
    CERTIFICATES("Certificates", "/certificates"),
    STATIONS("Stations", "/stations"),
    QUARANTINE("Quarantine", "/quarantine");

    private final String label;
    private final String path;

    Menu(String label, String path) {
        this.label = label;
        this.path = path;
    }

    public String label() {
        return label;
    }

    public String path() {
        return path;
    }

    public boolean holds(String page) {
        return page.equals(path) || page.startsWith(path + "/");
    }
}

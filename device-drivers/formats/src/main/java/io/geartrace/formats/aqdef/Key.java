package io.geartrace.formats.aqdef;

/** The K-fields that are read or written. */
final class Key {
    static final int VALUE = 1;
    static final int ATTRIBUTE = 2;
    static final int TIME = 4;
    static final int EVENTS = 5;
    static final int BATCH = 6;
    static final int NEST = 7;
    static final int OPERATOR = 8;
    static final int TEXT = 9;
    static final int MACHINE = 10;
    static final int PROCESS = 11;
    static final int GAUGE = 12;
    static final int SERIAL = 14;
    static final int SAMPLE_SIZE = 20;
    static final int DEFECTS = 21;

    static final int COUNT = 100;

    static final int PART_NUMBER = 1001;
    static final int PART_NAME = 1002;
    static final int REVISION = 1004;
    static final int MACHINE_NUMBER = 1081;
    static final int MACHINE_NAME = 1082;

    static final int NUMBER = 2001;
    static final int NAME = 2002;
    static final int TYPE = 2004;
    static final int QUANTITY = 2009;
    static final int DECIMALS = 2022;
    static final int NOMINAL = 2101;
    static final int LOWER_LIMIT = 2110;
    static final int UPPER_LIMIT = 2111;
    static final int LOWER_ALLOWANCE = 2112;
    static final int UPPER_ALLOWANCE = 2113;
    static final int LOWER_KIND = 2120;
    static final int UPPER_KIND = 2121;
    static final int UNIT = 2142;

    /** Between the characteristics of a value line, and between the fields of one. */
    static final char NEXT_CHARACTERISTIC = 0x0F;

    static final char NEXT_FIELD = 0x14;

    /** Attributes, K0002: a value that keeps its place and is missing, and one that only fills a place. */
    static final int PLACEHOLDER = 255;

    static final int FILLER = 256;

    /** Kinds of limit, K2120 and K2121. */
    static final int NO_LIMIT = 0;

    static final int LIMIT = 1;
    static final int NATURAL = 2;

    private Key() {}

    static String spell(int key) {
        return "K" + String.valueOf(10_000 + key).substring(1);
    }
}

package io.geartrace.metrology.waviness;

import java.util.List;

/**
 * A wave that stands out of the noise.
 *
 * @param order waves per turn of the gear
 * @param amplitude half the height from crest to trough, in µm
 * @param mesh whether it is a multiple of the number of teeth; any other order is a ghost order
 * @param rivals other orders that the measured teeth cannot tell from it
 */
public record Order(int order, double amplitude, boolean mesh, List<Integer> rivals) {
    private static final int MOST_LISTED = 4;

    public Order {
        rivals = List.copyOf(rivals);
    }

    /** "79 or 87", or the span of many. */
    public String rivalsInWords() {
        if (rivals.size() > MOST_LISTED) {
            return "any of " + rivals.size() + " orders from " + rivals.get(0) + " to " + rivals.get(rivals.size() - 1);
        }
        return String.join(" or ", rivals.stream().map(String::valueOf).toList());
    }

    public boolean ambiguous() {
        return !rivals.isEmpty();
    }
}

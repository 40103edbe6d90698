package io.geartrace.simulator.gear;

/**
 * What the tester measures. Index, runout and span are always taken.
 *
 * @param teeth how many teeth, evenly spread, get a profile and a lead trace on both flanks
 * @param points per trace
 * @param grid profile traces, and as many lead traces, on each flank of tooth 1: 1, or an odd number for topography
 * @param rolling whether the gear is also rolled against a perfect master, on both flanks and on each alone
 * @param noise the standard deviation of one point, in µm
 */
public record Plan(int teeth, int points, int grid, boolean rolling, double noise) {
    /** 16 traces of 480 points. */
    public static final Plan STANDARD = new Plan(4, 480, 1, false, 0.15);

    public Plan {
        Design.require(teeth >= 1, "at least one tooth must be measured");
        Design.require(points >= 10 && points <= 10_000, "a trace has 10 to 10000 points");
        Design.require(grid >= 1 && grid <= 25 && grid % 2 == 1, "the grid must be an odd number up to 25");
        Design.require(noise >= 0 && Double.isFinite(noise), "the noise must be 0 or more");
    }

    public Plan withTeeth(int count) {
        return new Plan(count, points, grid, rolling, noise);
    }

    public Plan withPoints(int count) {
        return new Plan(teeth, count, grid, rolling, noise);
    }

    public Plan withGrid(int traces) {
        return new Plan(teeth, points, traces, rolling, noise);
    }

    public Plan withRolling() {
        return new Plan(teeth, points, grid, true, noise);
    }

    public Plan withNoise(double sigma) {
        return new Plan(teeth, points, grid, rolling, sigma);
    }
}

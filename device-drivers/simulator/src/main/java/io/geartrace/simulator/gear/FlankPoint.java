package io.geartrace.simulator.gear;

/**
 * A point of a nominal flank.
 *
 * @param roll its roll length
 * @param height its height above the middle of the face
 * @param tangent the polar angle at which its normal touches the base circle
 */
record FlankPoint(Involute gear, int tooth, Side side, double roll, double height, double tangent) {
    double x() {
        return gear.baseRadius * Math.cos(tangent) - side.sign * roll * Math.sin(tangent);
    }

    double y() {
        return gear.baseRadius * Math.sin(tangent) + side.sign * roll * Math.cos(tangent);
    }

    /** The material gained along the transverse line of action when the flank moves by a small vector. */
    double moved(double dx, double dy, double dz) {
        return side.sign * (dy * Math.cos(tangent) - dx * Math.sin(tangent) - dz * gear.tanBaseHelix);
    }

    /** The material left when the generating rack stands back radially by this much. */
    double rackWithdrawn(double radial) {
        return radial * Math.sin(gear.pressure);
    }

    /** The polar angle of the hob while it cuts this point. */
    double tableAngle() {
        return tangent + side.sign * gear.pressure;
    }

    /** The height of the hob's centre while it cuts this point: on a helical gear the path of contact is inclined. */
    double hobHeight() {
        return height + side.sign * (roll - gear.pitchRoll) * gear.tanBaseHelix;
    }

    /** 0 at the start of the active profile, 1 at the tip. */
    double towardTip() {
        return (roll - gear.startRoll) / (gear.tipRoll - gear.startRoll);
    }
}

package io.geartrace.model.alarm;

/**
 * When a drifting characteristic will give its first value beyond a limit, counted in inspected parts from now.
 *
 * @param slope the change per part
 * @param limit the limit that it heads for
 * @param parts the median of the forecast
 * @param earliest its 10 % point
 * @param latest its 90 % point
 */
public record Forecast(double slope, double limit, int parts, int earliest, int latest) {}

package io.geartrace.pipeline.monitor.process;

import io.geartrace.model.alarm.Alarm;
import io.geartrace.model.message.Evaluated;
import java.util.List;

/** News from one inspection for the alarm of an episode. Without {@code onset} it only brings a forecast up to date. */
public record Trouble(String episode, Alarm.Kind kind, boolean onset, Evaluated source, List<Alarm.Symptom> symptoms) {}

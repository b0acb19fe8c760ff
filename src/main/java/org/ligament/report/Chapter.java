package org.ligament.report;

import java.util.List;

/** A titled part of the report. One with no blocks is left out. */
public record Chapter(String title, List<Block> blocks) {}

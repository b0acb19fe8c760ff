package org.ligament.study;

import java.nio.file.Path;
import java.util.List;

/**
 * What a study was read from.
 *
 * @param settings the overrides that were applied to the text
 * @param namedFiles the other files that it reads
 */
public record StudySource(Path file, String text, List<String> settings, List<Path> namedFiles) {}

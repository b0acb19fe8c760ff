package org.ligament.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a study was read from.
 *
 * @param settings the overrides that were applied to the text
 * @param hashes the SHA-256 of the study and of each file that it names
 */
public record StudySource(
    Path file, String text, List<String> settings, Map<String, String> hashes) {}

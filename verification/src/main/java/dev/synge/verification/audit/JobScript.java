package dev.synge.verification.audit;

import java.util.List;
import java.util.stream.Collectors;

/** The shell script that does the prepared runs somewhere else. */
final class JobScript {
    private static final String HEAD = """
            #!/bin/sh
            # Does the runs of an audit. Without a number it does all of them, one after another. With a number
            # from 1 to LAST it does that job. A task of an array job has its number in a variable:
            #     sbatch --array=1-LAST run.sh
            only=${1:-${SLURM_ARRAY_TASK_ID:-${PBS_ARRAY_INDEX:-${PBS_ARRAYID:-}}}}

            # A run that is done again must not be graded by what it left before.
            empty() {
                for file in ./* ./.[!.]*; do
                    case $file in
                        INPUTS) ;;
                        *) rm -rf "$file" || return ;;
                    esac
                done
            }
            job() {
                number=$1 folder=$2
                shift 2
                [ -z "$only" ] || [ "$only" = "$number" ] || return 0
                found=yes began=$(date +%s)
                [ -e "$folder.status" ] && before=empty || before=:
                echo UNFINISHED >"$folder.status"
                (cd "$folder" && $before && exec "$@") </dev/null >"$folder.log" 2>&1
                status=$?
                echo "$status $(($(date +%s) - began)).0" >"$folder.status"
            }

            found=
            """;
    private static final String FOOT = """
            [ -n "$found" ] || { echo "there is no job $only" >&2; exit 2; }
            """;

    private JobScript() {}

    static String of(List<RunFolder> runs) {
        String inputs = runs.get(0).inputs().stream()
                .map(file -> quote("./" + file.getFileName()))
                .sorted()
                .collect(Collectors.joining(" | "));
        StringBuilder jobs = new StringBuilder();
        int number = 0;
        for (RunFolder run : runs) {
            // A restart belongs to the job of the run before it, which it must follow.
            number += run.setup().run().previous().isPresent() ? 0 : 1;
            jobs.append("job " + number + " " + quote(run.path().toString()) + " " + line(run.command()) + "\n");
        }
        String script = HEAD.replace("LAST", Integer.toString(number))
                        .replace("UNFINISHED", Integer.toString(ProcessResult.UNFINISHED))
                        .replace("INPUTS", inputs)
                + jobs;
        return script + FOOT;
    }

    /** Returns the line from which a POSIX shell gets exactly these words. */
    static String line(List<String> words) {
        return words.stream().map(JobScript::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return word.matches("[\\w./:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}

name: threadproof
description: Checks multithreaded C for failing assertions, data races and deadlocks, and shows what a pull request breaks.

branding:
  icon: check-circle
  color: blue

inputs:
  paths:
    description: The C files and folders to check, one on each line. The default is the whole checkout.
  exclude:
    description: Globs of files to leave out, one on each line.
  compiler-flags:
    description: Flags for the preprocessor, quoted as in a shell, such as -Iinclude -DQUEUE_SIZE=8.
  compile-commands:
    description: The compile_commands.json to take each file's flags from.
  scope:
    description: >-
      changed checks the assertions that the change touches, and all checks every one. The default, auto, is changed
      for a pull request or a merge queue, and all for anything else.
  base:
    description: Check only the assertions touched since the merge base with this branch or commit.
  fail-on:
    description: What fails the step. One of regressed (the default), violated, unproved and never.
  hazards:
    description: >-
      What to do about data races, deadlocks, misused locks and uses after free. warn, the default, reports them, fail
      also puts them under fail-on, and off does not look for them.
  run:
    description: More ways to start the program in the search, one on each line, each as ARGUMENTS [< FILE].
  all:
    description: Whether the log lists everything unproved, and the job summary its unproved hazards. The default is false.
  analysis:
    description: One of flow-insensitive, flow-sensitive, constrained and full (the default).
  domain:
    description: One of auto (the default), interval and octagon.
  assert-function:
    description: Names of functions that check their argument and stop the program if it is zero.
  check-function:
    description: Names of functions that check their argument and carry on.
  assume-function:
    description: Names of functions whose argument is taken to be true.
  error-function:
    description: Names of functions that must never be called.
  timeout:
    description: The seconds allowed for each method on each program.
  jobs:
    description: The number of worker threads.
  shard:
    description: I/N checks the I-th of N parts of the work, and uploads it under a category of its own.
  shard-by:
    description: What a shard keeps together. One of folder (the default) and file, which also divides one large program.
  cache:
    description: >-
      true, the default, saves results on branch runs and restores them on pull requests. false turns that off, and any
      other value names a folder to keep them in.
  format:
    description: The format of the report in the log or the output file. One of text (the default), json and sarif.
  output:
    description: A file to write the report to. The log then has the text report.
  upload:
    description: Whether to upload the results to code scanning. The default is true.
  upload-unproved:
    description: Whether the SARIF file and the upload include unproved assertions. The default is true.
  category:
    description: The code scanning category. Two steps that check one commit need one each. The default is threadproof.
  sarif-file:
    description: Where to write the SARIF file. The default is in the runner's temporary folder.
  token:
    description: The token for fetching the base and uploading. Uploading needs the permission to write security-events.
    default: ${{ github.token }}

outputs:
  sarif-file:
    description: The path of the SARIF file.
  sarif-id:
    description: Code scanning's id of the upload, or empty if there was none.
  proved:
    description: The number of assertions that are reachable and proved.
  violated:
    description: The number of assertions with a failing schedule.
  unproved:
    description: The number of assertions that were neither proved nor violated.
  unreachable:
    description: The number of assertions that no execution reaches.

runs:
  using: node24
  main: dist/action.js

#!/usr/bin/env bash
# Checks queries and synonyms files in real Lucene. Run `npm run build` first.
# Needs a JDK and Debian's liblucene8-java, or a folder of Lucene 8.5–8.11 jars in LUCENE_JARS.
set -euo pipefail
cd "$(dirname "$0")/../.."

npx mocha test/engines/real-lucene.ts "$@"

#!/usr/bin/env bash
# Runs the documented install commands on the oldest and newest Node. It takes a few minutes.
set -euo pipefail
cd "$(dirname "$0")"

OLDEST_NODE=$(./conda-package.sh "nodejs=$(node -p 'require("../../package.json").engines.node.replace(">=", "")')")
NEWEST_NODE=$(./conda-package.sh nodejs)
export OLDEST_NODE NEWEST_NODE
node ../setup.js
cd ../..
npx vitest run --config scripts/install/vitest.config.js "$@"

plugins: [./plugin.ts]
extends: acme/house

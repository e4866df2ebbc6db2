#!/usr/bin/env node
import "./dist/flash/main.js";

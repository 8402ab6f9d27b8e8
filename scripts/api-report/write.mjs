import { writeFileSync } from 'node:fs';
import { apiReport, REPORT_FILE } from './report.mjs';

writeFileSync(REPORT_FILE, apiReport());

import { performTasks } from '@avantan/service';

// This module runs in a process of its own. It stores nothing until the end, so it can be killed at any moment.
performTasks(async () => (await import('./open-allocation')).openAllocation());

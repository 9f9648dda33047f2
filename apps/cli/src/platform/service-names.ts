export const SERVICES = ['gateway', 'applications', 'allocation-worker', 'notifier'] as const;

export type ServiceName = (typeof SERVICES)[number];

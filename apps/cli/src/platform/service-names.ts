export const SERVICES = ['gateway', 'applications', 'allocation-worker'] as const;

export type ServiceName = (typeof SERVICES)[number];

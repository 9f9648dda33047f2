import type { Type } from '@nestjs/common';

export const MESSAGE_RESOLVERS: Type[] = [];
export const MESSAGE_CONTROLLERS: Type[] = [];

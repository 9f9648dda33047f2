import type { Type } from '@nestjs/common';
import { CodesController } from './codes.controller';
import { MessagesResolver } from './messages.resolver';

export const MESSAGE_RESOLVERS: Type[] = [MessagesResolver];
export const MESSAGE_CONTROLLERS: Type[] = [CodesController];

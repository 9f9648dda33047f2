import { Tokens } from '@avantan/access';
import { EventStore } from '@avantan/event-store';
import { Notary } from '@avantan/notary';
import { Projections } from '@avantan/projections';
import { type DynamicModule, Module } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import { MercuriusDriver, type MercuriusDriverConfig } from '@nestjs/mercurius';
import { guardFields } from './access/guard-fields';
import { ApplicationsClient } from './applications-client';
import { Explanations } from './applications/explanations';
import { Prospectuses } from './documents/prospectuses';
import { DocumentsController } from './documents/documents.controller';
import { FilesController } from './files/files.controller';
import { contextOf } from './graphql/context';
import { formatErrors } from './graphql/errors';
import { OVER_HTTP } from './graphql/over-http';
import { HealthController } from './health.controller';
import { queryLimits } from './limits/query-limits';
import type { Traffic } from './limits/traffic';
import { ListsController } from './lists/lists.controller';
import { Register } from './lists/register';
import { CodesController } from './messages/codes.controller';
import { GraphiqlController } from './pages/graphiql.controller';
import { PortalController } from './pages/portal.controller';
import { People } from './people/people';
import { LogoController } from './profiles/logo.controller';
import { KeysController } from './proofs/keys.controller';
import { RESOLVERS } from './resolvers';
import { IdentityProvider } from './sign-in/identity-provider';
import { OidcController } from './sign-in/oidc.controller';
import { FirstOperatorController } from './staff/first-operator.controller';

interface Parts {
  readonly tokens: Tokens;
  readonly notary: Notary;
  readonly store: EventStore;
  readonly projections: Projections;
  readonly applications: ApplicationsClient;
  readonly traffic: Traffic;
}

@Module({
  controllers: [
    HealthController,
    DocumentsController,
    FilesController,
    GraphiqlController,
    KeysController,
    ListsController,
    LogoController,
    FirstOperatorController,
    OidcController,
    PortalController,
    CodesController,
  ],
  providers: [...RESOLVERS, Explanations, Prospectuses, People, Register, IdentityProvider],
})
export class GatewayModule {
  static with({ tokens, notary, store, projections, applications, traffic }: Parts): DynamicModule {
    const graphql = GraphQLModule.forRoot<MercuriusDriverConfig>({
      driver: MercuriusDriver,
      autoSchemaFile: true,
      sortSchema: true,
      graphiql: false,
      errorFormatter: formatErrors,
      additionalRouteOptions: OVER_HTTP,
      ...queryLimits(traffic),
      // No `jit`: it is no faster here, and runs the operation that it first compiled whichever one a request names.
      transformSchema: guardFields,
      context: contextOf,
    });
    return {
      module: GatewayModule,
      imports: [graphql],
      providers: [
        { provide: Tokens, useValue: tokens },
        { provide: Notary, useValue: notary },
        { provide: EventStore, useValue: store },
        { provide: Projections, useValue: projections },
        { provide: ApplicationsClient, useValue: applications },
      ],
    };
  }
}

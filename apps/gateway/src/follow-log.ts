import type { Database } from '@avantan/database';
import { counsellingIds } from '@avantan/event-store';
import type { KafkaClient } from '@avantan/kafka';
import { FeedPublisher, projectionLag, type Projections } from '@avantan/projections';
import { counsellingGauge, eachInTurn, repeat, type Stop } from '@avantan/service';

const PAUSE = 500;

/** Keeps the projections up to date and, apart from that so that an outage holds up nothing else, copies the feed to Kafka. */
export function followLog(db: Database, projections: Projections, kafka: KafkaClient | undefined): Stop {
  const ids = (): Promise<string[]> => counsellingIds(db);
  const stops = [repeat('projecting', PAUSE, async () => eachInTurn(await ids(), projections.catchUp))];
  counsellingGauge('avantan_projection_lag_events', 'Committed events that the projections have not seen.', ids, (id) =>
    projectionLag(db, id),
  );

  if (kafka) {
    const publisher = new FeedPublisher(db, kafka);
    stops.push(
      repeat('publishing allotment events', PAUSE, async () => eachInTurn(await ids(), (id) => publisher.publish(id))),
    );
    counsellingGauge('avantan_feed_lag_events', 'Allotment events that Kafka does not have yet.', ids, (id) =>
      publisher.lag(id),
    );
  }
  return async () => void (await Promise.all(stops.map((stop) => stop())));
}

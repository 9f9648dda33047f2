# Alert rules for Avantan. Scrape every copy's AVANTAN_MONITOR_PORT, in jobs whose names begin with "avantan".
groups:
  - name: avantan-rounds
    rules:
      - alert: AvantanRoundIsHeldUp
        expr: max by (counselling, round) (avantan_round_waiting_seconds{for!="ALLOCATION"}) > 120
        labels: { severity: page }
        annotations:
          summary: 'Round {{ $labels.round }} of {{ $labels.counselling }} closed over two minutes ago, and is not being allocated.'
          action: Its page in the portal says what it waits for. It goes on by itself once that is back.
      - alert: AvantanRoundIsSlow
        expr: max by (counselling, round) (avantan_round_waiting_seconds) > 900
        labels: { severity: page }
        annotations:
          summary: 'Round {{ $labels.round }} of {{ $labels.counselling }} has had no result for 15 minutes.'
          action: Its page in the portal has the error of the last try, if there was one.
      - alert: AvantanRoundFailed
        expr: max by (counselling, round) (avantan_round_state{state="FAILED"}) == 1
        labels: { severity: page }
        annotations:
          summary: 'Round {{ $labels.round }} of {{ $labels.counselling }} failed.'
          action: Read its failure in the portal, then retry or reopen it.

  - name: avantan-history
    rules:
      - alert: AvantanHistoryWasRewound
        # The second half is for a copy that found it before its first scrape.
        expr: >
          sum(increase(avantan_history_rewinds_total[1h]) > 0
          or (avantan_history_rewinds_total > 0 unless avantan_history_rewinds_total offset 1h))
        labels: { severity: page }
        annotations:
          summary: The database came back without commands that were acknowledged.
          action: Search the logs for "history was rewound", and follow "After a rewind" in docs/failures.md.
      - alert: AvantanHistoryHasGaps
        expr: max(avantan_history_gaps) > 0
        labels: { severity: page }
        annotations:
          summary: A counselling's history has a gap, so none of its rounds can be allocated.
          action: Make a backup, then run "avantan mend".
      - alert: AvantanCommitsAreUnprotected
        expr: min by (from) (avantan_commits_protected) == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: 'Acknowledged commands are not safe from {{ $labels.from }}.'
          action: Keep fsync on, and name a replica in synchronous_standby_names.

  - name: avantan-services
    rules:
      - alert: AvantanCopyIsSilent
        expr: up{job=~"avantan.*"} == 0
        for: 1m
        labels: { severity: page }
        annotations:
          summary: '{{ $labels.instance }} is down or frozen.'
          action: Restart it. Other copies serve meanwhile.
      - alert: AvantanDependencyIsDown
        expr: min by (job, dependency) (avantan_dependency_up) == 0
        for: 1m
        labels: { severity: page }
        annotations:
          summary: 'A copy of {{ $labels.job }} cannot use {{ $labels.dependency }}.'
          action: Its /ready gives the cause.
      - alert: AvantanLoopHasStalled
        expr: max by (job, loop) (avantan_loop_age_seconds) > 300
        labels: { severity: warning }
        annotations:
          summary: 'A copy of {{ $labels.job }} has not finished "{{ $labels.loop }}" for five minutes.'
          action: Its log has the error.
      - alert: AvantanCommandsAreFailing
        expr: >
          sum(rate(avantan_command_seconds_count{outcome="UNAVAILABLE"}[5m]))
          > 0.05 * sum(rate(avantan_command_seconds_count[5m]))
        for: 2m
        labels: { severity: page }
        annotations:
          summary: Over 5% of commands are being told to try again.
          action: If a cut-off is near, move it.

  - name: avantan-messages
    rules:
      - alert: AvantanMessagesAreLate
        expr: max by (channel) (avantan_messages_overdue_seconds) > 3600
        labels: { severity: warning }
        annotations:
          summary: 'A message by {{ $labels.channel }} has waited an hour for its turn.'
          action: The portal's page Messages says whether the channel works. If it does, raise AVANTAN_MESSAGES_AT_ONCE.
      - alert: AvantanMessagesAreFailing
        expr: >
          sum by (channel) (increase(avantan_messages_total{state="FAILED"}[15m]))
          > 10 + 0.2 * sum by (channel) (increase(avantan_messages_total[15m]))
        labels: { severity: warning }
        annotations:
          summary: 'Over a fifth of the messages by {{ $labels.channel }} are failing.'
          action: The portal's page Messages has the replies. Put the cause right, then send them again from there.

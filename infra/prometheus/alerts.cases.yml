# For "promtool test rules". Each case has a quiet start and then one kind of trouble.
rule_files: [alerts.yml]
tests:
  - name: a round that is being allocated may take longer than one that is held up
    interval: 1m
    input_series:
      - series: avantan_round_waiting_seconds{counselling="a",round="1",for="LOG"}
        values: 0+60x4
      - series: avantan_round_waiting_seconds{counselling="b",round="1",for="ALLOCATION"}
        values: 0+60x20
    promql_expr_test:
      - { expr: ALERTS, eval_time: 2m, exp_samples: [] }
      - expr: count by (alertname, counselling) (ALERTS)
        eval_time: 4m
        exp_samples: [{ labels: '{alertname="AvantanRoundIsHeldUp",counselling="a"}', value: 1 }]
      - expr: count by (alertname, counselling) (ALERTS)
        eval_time: 17m
        exp_samples: [{ labels: '{alertname="AvantanRoundIsSlow",counselling="b"}', value: 1 }]

  - name: a rewind that was found before the first scrape rings for an hour
    interval: 1m
    input_series:
      - { series: avantan_history_rewinds_total, values: 1x90 }
    promql_expr_test:
      - { expr: count(ALERTS), eval_time: 1m, exp_samples: [{ labels: '{}', value: 1 }] }
      - { expr: ALERTS, eval_time: 70m, exp_samples: [] }

  - name: every other rule is quiet until its trouble begins
    interval: 1m
    input_series:
      - { series: 'avantan_round_state{counselling="a",round="1",state="FAILED"}', values: _x70 1x30 }
      - { series: avantan_history_rewinds_total, values: 0x70 1x30 }
      - { series: avantan_history_gaps, values: 0x70 2x30 }
      - { series: 'avantan_commits_protected{from="failover"}', values: 1x70 0x30 }
      - { series: 'up{job="avantan-gateway"}', values: 1x70 0x30 }
      - { series: 'avantan_dependency_up{dependency="kafka"}', values: 1x70 0x30 }
      - { series: 'avantan_loop_age_seconds{loop="projecting"}', values: 1x70 60+60x30 }
      - { series: 'avantan_command_seconds_count{outcome="accepted"}', values: 0+100x100 }
      - { series: 'avantan_command_seconds_count{outcome="UNAVAILABLE"}', values: 0+1x70 80+10x30 }
      - { series: 'avantan_messages_overdue_seconds{channel="EMAIL"}', values: 600x70 3000+60x30 }
      - { series: 'avantan_messages_total{channel="EMAIL",state="SENT"}', values: 0+100x100 }
      - { series: 'avantan_messages_total{channel="EMAIL",state="FAILED"}', values: 0+5x70 400+50x30 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 65m, exp_samples: [] }
      - expr: count(count by (alertname) (ALERTS{alertstate="firing"}))
        eval_time: 90m
        exp_samples: [{ labels: '{}', value: 10 }]

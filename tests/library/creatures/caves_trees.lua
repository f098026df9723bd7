-- Trees as they run on the game's scripts, build 714014, in the form of caves_outline.lua.
return {
    lightflier = [[
PriorityNode 'Priority' period=0.25
  ParallelNode 'Parallel'
    ActionNode 'ActionNode'
    PriorityNode 'Priority' period=0.25
      EventNode 'Event(panic)' event=panic
        ParallelNode 'Parallel'
          Panic 'Panic'
          WaitNode 'Wait' wait_time=6
      ParallelNode 'Parallel'
        ConditionNode 'PanicTrigger'
        Panic 'Panic'
      ParallelNode 'Parallel'
        ConditionNode 'ElectricShock'
        AvoidElectricFence 'AvoidElectricFence'
      ParallelNode 'Parallel'
        ConditionNode 'Recently Attacked'
        RunAway 'RunAway' see_dist=8 safe_dist=10 huntertags=scarytoprey hunternotags=NOCLICK
      ParallelNode 'Parallel'
        ConditionNode 'No Leader'
        PriorityNode 'Priority' period=1
          RunAway 'RunAway' see_dist=3.5 safe_dist=5 huntertags=scarytoprey hunternotags=NOCLICK hunterfn=fn
          ParallelNode 'Parallel'
            ConditionNode 'ShouldGoHome'
            DoAction 'GoHome'
          Wander 'Wander' homepos=fn maxdist=10
      ActionNode 'ActionNode'
]],
    lureplant = [[
PriorityNode 'Priority' period=0.25
  ControlMinions 'ControlMinions' minionrange=3.5
]],
    stalker = [[
PriorityNode 'Priority' period=0.5
  ParallelNode 'Parallel'
    ConditionNode 'FossilSnare'
    ActionNode 'ActionNode'
  ChaseAndAttack 'ChaseAndAttack'
  ParallelNode 'Parallel'
    SequenceNode 'Sequence'
      WaitNode 'Wait' wait_time=10
      ActionNode 'ActionNode'
    PriorityNode 'Priority' period=0.5
      SequenceNode 'Sequence'
        FindClosest 'FindClosest' see_dist=20 safe_dist=5 tags=shadowlure
        FaceEntity 'FaceEntity'
      Wander 'Wander'
]],
    stalker_atrium = [[
PriorityNode 'Priority' period=0.5
  ParallelNode 'Parallel'
    ConditionNode 'LostAtrium'
    ActionNode 'ActionNode'
  ParallelNode 'Parallel'
    ConditionNode 'Ability'
    ActionNode 'ActionNode'
  ParallelNode 'Parallel'
    ConditionNode 'FossilFeast'
    ActionNode 'ActionNode'
  ChaseAndAttackAndAvoid 'ChaseAndAttackAndAvoid' avoid_dist=6
  SequenceNode 'Sequence'
    ParallelNodeAny 'Parallel(Any)'
      SequenceNode 'Sequence'
        WaitNode 'Wait' wait_time=10
        ActionNode 'ActionNode'
      Wander 'Wander' homepos=fn maxdist=1.5
    Leash 'Leash' homepos=fn maxdist=4 returndist=3
    ParallelNode 'Parallel'
      FaceEntity 'FaceEntity'
      SequenceNode 'Sequence'
        WaitNode 'Wait' wait_time=10
        FailIfSuccessDecorator 'FailIfSuccess'
          ActionNode 'ActionNode'
  Wander 'Wander'
]],
    stalker_forest = [[
PriorityNode 'Priority' period=0.5
  ParallelNode 'Parallel'
    ConditionNode 'Daytime'
    ActionNode 'ActionNode'
  ParallelNode 'Parallel'
    ConditionNode 'SkullAche'
    ActionNode 'ActionNode'
  ParallelNode 'Parallel'
    ConditionNode 'FallApart'
    ActionNode 'ActionNode'
  SequenceNode 'Sequence'
    FindClosest 'FindClosest' see_dist=20 safe_dist=5 tags=shadowlure
    FaceEntity 'FaceEntity'
  Wander 'Wander'
]],
    stalker_minion = [[
PriorityNode 'Priority' period=1
  ParallelNode 'Parallel'
    ConditionNode 'PanicTrigger'
    Panic 'Panic'
  Leash 'Leash' homepos=fn maxdist=1.05 returndist=1.05
  ParallelNode 'Parallel'
    ConditionNode 'ReachedStalker'
    StandStill 'StandStill'
  ParallelNode 'Parallel'
    ConditionNode 'DelayDeath'
    Wander 'Wander'
  ActionNode 'ActionNode'
]],
    toadstool = [[
PriorityNode 'Priority' period=1
  ParallelNode 'Parallel'
    ConditionNode 'Channel'
    PriorityNode 'Priority' period=1
      ParallelNode 'Parallel'
        ConditionNode 'ReturnToHole'
        Leash 'Leash' homepos=fn maxdist=8 returndist=6
      ActionNode 'ActionNode'
  Leash 'Leash' homepos=fn maxdist=30 returndist=25
  ChaseAndAttack 'ChaseAndAttack'
  ParallelNode 'Parallel'
    SequenceNode 'Sequence'
      WaitNode 'Wait' wait_time=3.5
      ActionNode 'ActionNode'
      WaitNode 'Wait' wait_time=10
      ActionNode 'ActionNode'
    Wander 'Wander' homepos=fn maxdist=5
]],
}

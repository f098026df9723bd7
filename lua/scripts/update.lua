-- What the host calls on each tick.
local updaters = require("entityscript/updaters")
local order = require("util/order")

---@param dt number
function WallUpdate(dt)
    HandleRPCQueue()
    updaters.wall:Run(dt)
end

function StaticUpdate()
    RunStaticScheduler(GetStaticTick())
end

---@param dt number
function Update(dt)
    local tick = GetTick()
    RunScheduler(tick)
    updaters.sim:Run(dt)
    SGManager:Update(tick)
    BrainManager:Update(tick)
end

---Ends the tick. The game moves its camera and particles here; mods wrap it to run after everything else.
function PostUpdate() end

local function belongs_to_player(inst)
    local item = inst.components.inventoryitem
    local owner = item and item:GetGrandOwner() or inst
    local follower = owner.components.follower
    return (follower and follower.leader or owner):HasTag("player")
end

---Skips time for every entity, as sleeping through a night does.
---@param dt number
---@param ignore_player? boolean Spares players, their items and their followers.
function LongUpdate(dt, ignore_player)
    for _, inst in order.pairs(Ents) do
        if not (ignore_player and belongs_to_player(inst)) then
            inst:LongUpdate(dt)
        end
    end
end

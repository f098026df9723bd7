-- ChattyNode: speaks now and then while its child runs.
--   Its status is always its child's.
-- `chatlines` is a list of lines, a function that returns one, the name of a list in STRINGS,
-- or { name, chatterparams = { time, forcetext, echotochatpriority } }.
local DEFAULT_DELAY, DEFAULT_SPREAD = 10, 10

---@class ChattyNode: BehaviourNode
ChattyNode = Class(BehaviourNode, function(self, inst, chatlines, child, delay, rand_delay, enter_delay, enter_rand)
    BehaviourNode._ctor(self, "ChattyNode", { child })
    self.inst, self.chatlines, self.nextchattime = inst, chatlines, 0
    self.delay, self.rand_delay, self.enter_delay, self.enter_delay_rand = delay, rand_delay, enter_delay, enter_rand

    local params = type(chatlines) == "table" and chatlines.chatterparams
    if params then
        self.chatlines = chatlines.name
        self.chatter_time, self.chatter_forcetext = params.time, params.forcetext
        self.chatter_echotochatpriority = params.echotochatpriority
    end
end)

local function lookup(path)
    local found = STRINGS
    for key in path:gmatch("[^.]+") do
        found = type(found) == "table" and found[key] or nil
    end
    return found
end

local function chatter(self, name)
    local lines = lookup(name)
    if not lines then
        return
    end
    local index = type(lines) == "table" and #lines > 0 and math.random(#lines) or 0
    local components = self.inst.components
    if components.npc_talker then
        components.npc_talker:Chatter(name, index, self.chatter_echotochatpriority)
    elseif components.talker then
        local time, forcetext = self.chatter_time, self.chatter_forcetext
        components.talker:Chatter(name, index, time, forcetext, self.chatter_echotochatpriority)
    end
end

local function speak(self)
    local lines = self.chatlines
    if type(lines) == "string" then
        return chatter(self, lines)
    end
    local line
    if type(lines) == "function" then
        line = lines(self.inst)
    elseif #lines > 0 then
        line = lines[math.random(#lines)]
    end
    local voice = self.inst.components.npc_talker or self.inst.components.talker
    if line and voice then
        voice:Say(line)
    end
end

function ChattyNode:Visit()
    local child, was_running = self.children[1], self.status == RUNNING
    child:Visit()
    self.status = child.status
    if self.status ~= RUNNING then
        return
    end

    local now = GetTime()
    if not was_running and (self.enter_delay or self.enter_delay_rand) then
        self.nextchattime = now + (self.enter_delay or 0) + (self.enter_delay_rand or 0) * math.random() - FRAMES
    end
    if now > self.nextchattime then
        speak(self)
        self.nextchattime = now + (self.delay or DEFAULT_DELAY) + (self.rand_delay or DEFAULT_SPREAD) * math.random()
    end
    self:Sleep(self.nextchattime - now)
end

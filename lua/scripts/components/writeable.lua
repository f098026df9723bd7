-- Something that a player writes on, or names. There is no screen to type in: a spec calls `Write`.
local call = require("components/shared/upkeep").call

local function mirror_tag(self)
    self.inst:AddOrRemoveTag("writeable", self.writeable_by_default and not self.text and not self.writer)
end

---@class Writeable
local Writeable = Class(function(self, inst)
    self.inst = inst
    self.writeable_by_default, self.automatic_description, self.writeable_distance = true, true, 3
    function self.onclosepopups()
        self:EndWriting()
    end
end, nil, { text = mirror_tag, writer = mirror_tag, writeable_by_default = mirror_tag })

require("util/setters")(Writeable, {
    SetAutomaticDescriptionEnabled = "automatic_description",
    SetDefaultWriteable = "writeable_by_default",
    SetOnWritingEndedFn = "onwritingended",
    SetOnWrittenFn = "onwritten",
    SetText = "text",
    SetWriteableDistance = "writeable_distance",
})

---@return string?
function Writeable:GetText()
    return self.text
end

---@return boolean
function Writeable:IsWritten()
    return self.text ~= nil
end

---@return boolean
function Writeable:IsBeingWritten()
    return self.writer ~= nil
end

---@param doer EntityScript
function Writeable:BeginWriting(doer)
    if not self.writer then
        self.writer = doer
        self.inst:ListenForEvent("ms_closepopups", self.onclosepopups, doer)
        self.inst:ListenForEvent("onremove", self.onclosepopups, doer)
        self.inst:StartUpdatingComponent(self)
    end
end

---@param doer EntityScript
---@param text string? nil to give up
function Writeable:Write(doer, text)
    if doer ~= nil and doer == self.writer then
        self:SetText(text)
        call(self.onwritten, self.inst, text, doer)
        self:EndWriting()
    end
end

function Writeable:EndWriting()
    local writer = self.writer
    if writer then
        self.inst:StopUpdatingComponent(self)
        self.inst:RemoveEventCallback("ms_closepopups", self.onclosepopups, writer)
        self.inst:RemoveEventCallback("onremove", self.onclosepopups, writer)
        call(self.onwritingended, self.inst)
        self.writer = nil
    end
end

function Writeable:OnUpdate()
    if self.writer and not self.writer:IsNear(self.inst, self.writeable_distance) then
        self:EndWriting()
    end
end

function Writeable:OnRemoveFromEntity()
    self:EndWriting()
    self.inst:RemoveTag("writeable")
end

Writeable.OnRemoveEntity = Writeable.EndWriting

function Writeable:OnSave()
    return self.text and { text = self.text }
end

function Writeable:OnLoad(data)
    self.text = data.text
end

return Writeable

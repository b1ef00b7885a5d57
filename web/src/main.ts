import { App } from "./app";
import { Engine } from "./engine/client";
import { setUpAddress, startingFragment } from "./page/address";
import { setUpDialogs } from "./page/dialogs";
import { setUpEditor } from "./page/editor";
import { setUpField } from "./page/field";
import { setUpKeys } from "./page/keys";
import { setUpLeader } from "./page/leader";
import { setUpNavigator } from "./page/navigator";
import { setUpPanels } from "./page/panels";
import { Player } from "./page/player";
import { setUpPredict } from "./page/predict";
import { setUpStage } from "./page/stage";
import { setUpStale } from "./page/stale";
import { setUpStatus } from "./page/status";
import { setUpTransport } from "./page/transport";
import { setUpUndo } from "./page/undo";
import { scriptApi } from "./script-api";
import { anticipateEmbed, setUpEmbed } from "./share/embed";
import { setUpExport } from "./share/export-dialog";
import { setUpShare } from "./share/share-dialog";

if (startingFragment()) document.documentElement.dataset.state = "linked";
anticipateEmbed(startingFragment());

const app = new App(new Engine());
const player = new Player(app);
const stage = setUpStage(app);

setUpPanels(app, player);
setUpTransport(app, player);
setUpKeys(app, player);
setUpPredict(app, player);
setUpNavigator(app, stage);
setUpEditor(app, stage);
setUpLeader(app, stage);
setUpUndo(app);
setUpStale(app);
setUpDialogs(app);
setUpShare(app);
setUpExport(app);
setUpEmbed(app, player);
const openAddress = setUpAddress(app);
const openField = setUpField(app);
setUpStatus(app, () => (app.shown || !startingFragment() ? openField() : openAddress()));

Object.assign(window, { stackvc: scriptApi(app, player) });
openAddress();
